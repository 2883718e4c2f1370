namespace AxiFracture.Integrity.Cracks;

/// <summary>A K that does not cycle, and its error, in MPa√m at a crack length.</summary>
internal delegate (Modes K, double Error) SteadyK(double lengthMm);
