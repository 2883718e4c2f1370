namespace AxiFracture.Fem.Geometry;

/// <summary>A section that may be unfinished, for a user to see while drawing it.</summary>
/// <param name="Section">What the joint drew.</param>
/// <param name="Loops">The outline and then the holes. If their shape is sound, the material is on their left.</param>
/// <param name="Anchors">The supports and forces at points.</param>
internal sealed record SectionSketch(Section Section, List<List<Edge>> Loops, IReadOnlyList<Anchor> Anchors);
