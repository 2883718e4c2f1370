using AxiFracture.Cases;
using AxiFracture.Cli.Cases;
using AxiFracture.Fem.Geometry;
using AxiFracture.Reports;
using AxiFracture.Reports.Export;

namespace AxiFracture.Cli.Commands;

internal sealed class MeshCommand() : CaseCommand("mesh", "The mesh and solution of one crack, for other programs", "mesh")
{
    private const string Table = "mesh";

    private static readonly Parameter<double> Crack = Parameter.Number("crack", Quantity.Length, "The crack length a; left out, the longest of [calibration]").Positive().Optional();

    public override IResult Solve(CaseReader file, Workspace work)
    {
        var joint = new JointCase(file, work);
        var (given, range) = (file.Read(Table, [Crack]), CrackRange.Of(joint.Body));
        var (point, solved) = joint.SolveOne(given.Has(Crack) ? range.Check(given[Crack], $"{Table}.{Crack.Name}") : joint.Settings.LengthsMm(range).Max());
        return new MeshResult(joint.Subject, point, solved);
    }
}
