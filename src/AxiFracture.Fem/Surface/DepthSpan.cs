namespace AxiFracture.Fem.Surface;

/// <summary>The cracks that one meshed line serves: those that end between two shares of it.</summary>
internal sealed record DepthSpan(double LeastShare, double MostShare);
