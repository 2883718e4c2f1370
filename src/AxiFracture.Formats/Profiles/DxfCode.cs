namespace AxiFracture.Formats.Profiles;

/// <summary>The group codes of DXF that are read.</summary>
internal static class DxfCode
{
    public const int RecordType = 0;
    public const int Name = 2;
    public const int Layer = 8;

    // An entity's first point: the start of a line, the centre of an arc, or a vertex.
    public const int X = 10;
    public const int Y = 20;
    public const int Z = 30;

    public const int EndX = 11;
    public const int EndY = 21;
    public const int EndZ = 31;

    public const int Radius = 40;
    public const int Bulge = 42;
    public const int StartDegrees = 50;
    public const int EndDegrees = 51;
    public const int Invisible = 60;

    /// <summary>Negative for a layer that is switched off.</summary>
    public const int Colour = 62;

    public const int PaperSpace = 67;
    public const int Flags = 70;

    // The normal of an entity's own plane, which DXF calls its extrusion direction.
    public const int NormalX = 210;
    public const int NormalY = 220;
    public const int NormalZ = 230;
}

/// <summary>The bits of <see cref="DxfCode.Flags"/>, whose meaning depends on the record.</summary>
internal static class DxfFlag
{
    public const int FrozenLayer = 1;

    public const int ClosedPolyline = 1;
    public const int SplineFit = 4;
    public const int Polyline3D = 8;
    public const int PolygonMesh = 16;
    public const int PolyfaceMesh = 64;
}
