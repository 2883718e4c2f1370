using AxiFracture.Cases;
using AxiFracture.Fem.Calibration;
using AxiFracture.Fem.Cracks;
using AxiFracture.Hosting;
using AxiFracture.Integrity.Sources;

namespace AxiFracture.Cli.Cases;

/// <summary>Puts a surface crack in a drawn joint: the usual plain plate's solution, times our own Mk.</summary>
internal static class DrawnSurface
{
    public static SurfaceSolution Of(JointCase joint, Workspace work, double? widthMm, double firstMm, double lastMm)
    {
        var body = joint.Body;
        double mouth = body.LengthAt(0), wall = body.LengthAt(body.ExitMm);
        if (body.Boundary.Edges[body.Boundary.Leaving(body.Mouth)].Fix != Fix.None || (mouth != 0 && body.Plain is null) || Math.Abs(wall / body.ReferenceLengthMm - 1) > 1e-9)
            throw new InputException(JointTable.TypeKey, "has a crack that does not run through a wall from a free surface, so it cannot be a surface crack. Remove [surface] and life.initial_half_length.");
        var usual = work.Catalogue.Usual<IPlainPlate>() ?? throw new InputException(JointTable.TypeKey, "needs the surface crack of a plain plate, and no plugin offers one. Install the tool again.");
        work.Credit([usual.Origin]);
        var plate = usual.Plate(wall, widthMm ?? (body.Section.Analysis == Analysis.Axisymmetric ? Math.Tau * body.Mouth.X : double.PositiveInfinity));

        bool hasPlain = body.Plain is not null && plate.Cases.ContainsKey(body.Loadings[0].Name ?? "");
        var calibration = joint.Calibrate([Math.Min(firstMm, mouth + SurfaceCracks.SurfaceDepthMm), lastMm], Extras.LoadCases | (hasPlain ? Extras.Magnification : Extras.WeightFunction), isProvisional: true);
        var (curve, ligaments) = (calibration.Curve, hasPlain ? [] : joint.Uncracked(withCases: true).Ligaments);
        (FrontFactor, Func<double, double>) Case(int index, KCurve own) => hasPlain
            ? (plate.Cases[body.Loadings[index].Name!], own.Mk!)
            : OverLinearPart(plate, own, curve.Weight!, ligaments[index], calibration.Body.Loadings[index].ReferenceStressMPa);

        var cases = body.Loadings.Index().Where(entry => entry.Item.Name is { } name && (!hasPlain || (plate.Cases.ContainsKey(name) && curve.Cases[name].Mk is not null)))
            .ToDictionary(entry => entry.Item.Name!, entry => Case(entry.Index, curve.Cases[entry.Item.Name!]));
        return SurfaceCracks.Magnified(plate, Case(0, curve), cases, mouth, lastMm) with { StressMPaPerNewton = curve.StressMPaPerNewton };
    }

    // With no plain body to compare, the nominal stress is the linear part of the ligament's, and Mk is K over the K of that part.
    private static (FrontFactor, Func<double, double>) OverLinearPart(SurfaceSolution plate, KCurve own, WeightFunction weight, Ligament ligament, double referenceMPa)
    {
        var wall = ligament.InWall(plate.ThicknessMm);
        var (membrane, bending) = (wall.Membrane / referenceMPa, wall.Bending / referenceMPa);
        var linear = new CrackLineStress(s => new(membrane + bending * (1 - 2 * s / plate.ThicknessMm), 0), [], plate.ThicknessMm);
        return (
            Superposition.Mix(plate, new Dictionary<string, double> { [LoadCase.Membrane] = membrane, [LoadCase.Bending] = bending }),
            a => own.Y1(a) * Math.Sqrt(Math.PI * a) / weight.K(a, linear).K.I is var mk and > 0 and < 100 ? mk
                : throw new ComputationException($"There is no Mk at a depth of {Prose.Number(a, 4)} mm, where K and the K of the linearised stress differ in sign or vanish. Ask for shallower cracks."));
    }
}
