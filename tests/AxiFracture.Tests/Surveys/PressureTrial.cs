using AxiFracture.Fem.Elements;
using AxiFracture.Fem.Geometry;

namespace AxiFracture.Tests.Surveys;

/// <summary>
/// A random section with a fluid on the edge where the crack opens and on some others, and at times a spin and a weight too.
/// The second opinion is virtual extension under other loads that have the same K.
/// </summary>
internal static class PressureTrial
{
    public static Trial Of(int seed)
    {
        var draws = new Draws(seed);
        var material = Material.UsualSteel;
        double pressureMPa = draws.Sign() * draws.Between(0.2, 2);
        bool isFree = draws.OneIn(2);
        Load[] others = [.. draws.OneIn(2) ? draws.Plain.Section.Loads : [], .. draws.OneIn(3) ? BodyForces(draws, material) : []];
        var body = Draws.Valid(material, () =>
        {
            var section = Draws.Named(draws.Plain.Section, edge => draws.HasMouth(edge) || draws.OneIn(3) ? "wet" : "dry");
            return (isFree ? draws.HeldAtPoints(section) : section) with { Loads = [Load.Pressure("wet", pressureMPa), .. others] };
        });

        // In a free body, one pressure on every edge and face gives no K. So a fluid has the K of an equal pull on the dry edges.
        bool isByDryEdges = isFree && Array.Exists(body.Boundary.Edges, edge => edge.IsNamed("dry"));
        Load[] inItsPlace = isByDryEdges
            ? [Load.Normal("dry", pressureMPa)]
            : [Load.Normal("wet", -pressureMPa), Load.CrackFace([new(0, pressureMPa), new(body.ExitMm, pressureMPa)])];
        var same = BodyBuilder.Build(body.Section with { Loads = [.. inItsPlace, .. others] }, material);
        string about = $"{draws.Family}, {(isFree ? "free" : "held")}{(body.Loadings[0].Inertia is null ? "" : ", with body forces")}";
        return ExtensionOpinion.Against(same, body, material, ExtensionOpinion.LengthsMm(body), ExtensionOpinion.Compared(draws), about);
    }

    // Each gives a stress of about 1 MPa: ρ g L, and ρ ω² r L.
    private static Load[] BodyForces(Draws draws, Material material)
    {
        const double PascalsPerMPa = 1e6, MmPerMetre = 1000;

        var box = draws.Plain.Boundary.Box;
        double sizeMetres = box.Diagonal / MmPerMetre, radiusMetres = sizeMetres + box.Centre.Length / MmPerMetre;
        double acceleration = PascalsPerMPa / (material.DensityKgPerCubicMetre * sizeMetres);
        double sideways = draws.Plain.Section.Analysis == Analysis.Axisymmetric ? 0 : draws.Between(-2, 2);
        return
        [
            Load.Acceleration(sideways * acceleration, draws.Between(-2, 2) * acceleration),
            Load.Spin(Math.Sqrt(draws.Between(0, 4) * acceleration / radiusMetres)),
        ];
    }
}
