using AxiFracture.Fem.Calibration;
using AxiFracture.Fem.Cracks;
using AxiFracture.Results;

namespace AxiFracture.Sources;

/// <summary>A joint that has a section to mesh.</summary>
internal interface ISectionSource
{
    /// <summary>One crack length, with the mesh that met the tolerance.</summary>
    SolvedCrack SolveOne(double lengthMm);

    WeighedSection Weigh(double[] lengthsMm);
}

/// <summary>Y at one crack length, the solution that gave it, and the model for a report.</summary>
internal sealed record SolvedCrack(CalibrationPoint Point, Deformation Solution, Model Model);

/// <param name="Calibration">With its weight function.</param>
/// <param name="Uncracked">The stress of the joint's own loads on the crack's line; null if it is not known all the way.</param>
/// <param name="Model">For a report.</param>
internal sealed record WeighedSection(KCalibration Calibration, Ligament? Uncracked, Model Model);
