namespace AxiFracture.Integrity.Cracks;

/// <summary>Some like cycles of the joint's reference stress. A loading is a list of these, which repeats.</summary>
internal readonly record struct StressCycle(double MaxMPa, double MinMPa, double Count);
