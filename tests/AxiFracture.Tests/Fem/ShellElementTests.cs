using AxiFracture.Fem.Elements;
using AxiFracture.Fem.Formulations;

namespace AxiFracture.Tests.Fem;

public class ShellElementTests
{
    // The plain weak form is the reference, and only round-off is allowed.
    [Fact]
    public unsafe void An_element_smaller_than_the_wall_has_the_stiffness_of_the_weak_form()
    {
        const int Entries = 36 * 25;
        var shell = new ShallowShell(new CrackedShell(RadiusMm: 40, ThicknessMm: 4, CrackDegrees: 0), Material.Steel);
        Point[] nodes = [new(0, 0), new(2, 0.3), new(0.5, 1.5), new(0.5, 0.075), new(1.25, 0.9), new(0.125, 0.375)];
        double[] fast = new double[Entries], plain = new double[Entries];
        fixed (double* written = fast, reference = plain)
        {
            shell.Stiffness(nodes, written);
            ElementStiffness.OfAny(shell, nodes, reference);
        }
        Assert.Equal(plain, fast, (a, b) => Math.Abs(a - b) < 1e-13 * plain.Max());
    }
}
