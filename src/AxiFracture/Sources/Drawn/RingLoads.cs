using AxiFracture.Cases;
using AxiFracture.Fem.Geometry;

namespace AxiFracture.Sources.Drawn;

/// <summary>Torque, moment and shear on a body of revolution, which some work cannot take.</summary>
internal static class RingLoads
{
    /// <param name="body">The body.</param>
    /// <param name="task">What cannot be done, such as "follow a curved path".</param>
    public static void Refuse(Body body, string task)
    {
        if (!body.WithoutCases().HasRingLoad())
            return;
        throw new InputException(
            JointTable.Name,
            $"has a torque, a moment or a shear force, and the tool can {task} only under loads in the section's plane. "
            + "Remove the others for this.");
    }
}
