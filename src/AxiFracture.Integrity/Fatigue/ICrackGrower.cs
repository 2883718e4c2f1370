using AxiFracture.Integrity.Cracks;

namespace AxiFracture.Integrity.Fatigue;

/// <summary>Grows one kind of crack through a life.</summary>
internal interface ICrackGrower
{
    Growth Solve();

    LifePoint PointAt(GrowthMark mark, StressCycle largest);

    /// <summary>What one cycle of stress does at the tip, or tips, all along the way that the crack grew.</summary>
    IEnumerable<LoadCycle> Along(Growth growth, StressCycle cycle);
}
