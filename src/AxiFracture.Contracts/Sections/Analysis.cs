namespace AxiFracture.Contracts;

/// <summary>How a plane section stands for a body.</summary>
public enum Analysis
{
    /// <summary>A body of revolution about the y axis. Forces are totals round the ring.</summary>
    Axisymmetric,

    /// <summary>A thick prism, with no strain across the section's plane.</summary>
    PlaneStrain,

    /// <summary>A thin sheet, with no stress across the section's plane.</summary>
    PlaneStress,
}
