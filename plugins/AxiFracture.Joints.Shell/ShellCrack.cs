namespace AxiFracture.Joints.Shell;

/// <summary>A long cylindrical shell with a through crack at any angle.</summary>
public sealed class ShellCrack : IShellCrack
{
    private static readonly Parameter<double> Radius = Parameter.Length("radius", 100, "Mean radius R of the shell").Positive();
    private static readonly Parameter<double> Thickness = Parameter.Length("thickness", 5, "Wall thickness t of the shell").Positive();
    private static readonly Parameter<double> Angle =
        Parameter.Angle("crack_angle", 45, "Angle of the crack from the cylinder's axis; torsion opens a crack at 45°").AtLeast(-180).AtMost(180);
    private static readonly Parameter<string> Loading = Parameter
        .Choice("load", ["torsion", "pressure", "tension"], "Type of load: torque, internal pressure with closed ends, or axial force").Default("torsion");

    /// <inheritdoc/>
    public Descriptor Descriptor { get; } = new("shell-crack", "Through crack at any angle in a cylindrical shell", [Radius, Thickness, Angle, Loading])
    {
        Notes = "σ is the shear stress in torsion, the hoop stress under pressure, and the axial stress in tension. a is the half length, and L = √(R t).\n"
            + "Y1 and Y2 are the membrane factors, and the bending factors are those of Reissner's theory at the outer surface.\n"
            + "The theory wants R/t of 10 or more, and a up to R/2 and 4.4 L.",
    };

    /// <inheritdoc/>
    public CrackedShell Shell(Arguments given)
    {
        var shell = new CrackedShell(given[Radius], given[Thickness], given[Angle]);
        if (shell.RadiusMm < 2 * shell.ThicknessMm)
            throw given.Refuse(given.Has(Thickness) ? Thickness : Radius, $"gives R/t = {shell.RadiusMm / shell.ThicknessMm:G3}, which is a thick tube and no shell. Keep R/t above 2, and better above 10.");

        // Von Mises's stress, times the bulging of an axial crack (Folias), which is the worst at any angle.
        double intensity = given[Loading] == "torsion" ? Math.Sqrt(3) : 1, area = shell.RadiusMm * shell.ThicknessMm;
        shell = shell with { Collapse = new("a cylinder with an axial through crack", (crack, wall) => intensity * Math.Abs(wall.Membrane) * Math.Sqrt(1 + 1.6 * crack.DepthMm * crack.DepthMm / area)) };
        return given[Loading] switch
        {
            "torsion" => shell with { ShearMPa = 1 },
            "pressure" => shell with { HoopMPa = 1, AxialMPa = 0.5 },
            _ => shell with { AxialMPa = 1, StressMPaPerNewton = 1 / (Math.Tau * shell.RadiusMm * shell.ThicknessMm) },
        };
    }
}
