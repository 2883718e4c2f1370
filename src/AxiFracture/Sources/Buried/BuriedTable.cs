using AxiFracture.Cases;

namespace AxiFracture.Sources.Buried;

/// <summary>The <c>[buried]</c> table: the place and shape of a buried crack, and when a life redraws it.</summary>
internal sealed class BuriedTable
{
    public const string Name = "buried";

    /// <summary>A ligament over the half height, below which a life redraws the flaw.</summary>
    public const double UsualLigamentRatio = 0.2;

    private static readonly Parameter<double> Centre = Parameter
        .Number("centre", Quantity.Length, "Depth of the buried flaw's centre, measured along the joint's crack line from its start").Positive();

    private static readonly Parameter<double> HalfLength = Parameter
        .Number("half_length", Quantity.Length, "Half length c of an elliptical buried flaw; default: a flaw across the full width, or all round")
        .Positive().Optional();

    private static readonly Parameter<double> Aspect = Parameter
        .Number("aspect_ratio", Quantity.Ratio, "Aspect ratio a/c of the buried flaw (half height over half length), instead of half_length")
        .Positive().Optional();

    private static readonly Parameter<double> LigamentRatio = Parameter
        .Number("ligament_ratio", Quantity.Ratio, "Ligament over half height a at which a growing buried flaw becomes a surface flaw; default: 0.2")
        .AtLeast(UsualLigamentRatio).Optional();

    private static readonly Parameter<double> Ligament = Parameter
        .Number("ligament", Quantity.Length, "Ligament at which a growing buried flaw becomes a surface flaw, if reached before ligament_ratio")
        .Positive().Optional();

    private readonly Arguments given;

    /// <param name="reader">The case.</param>
    /// <param name="hasLength">True if the job's own table gives the crack a length.</param>
    public BuriedTable(CaseReader reader, bool hasLength)
    {
        given = reader.Read(reader.Open(Name).Superseding([Aspect], [HalfLength]), [Centre, HalfLength, Aspect, LigamentRatio, Ligament]);
        if (given.Has(Aspect) && given.Has(HalfLength))
            throw given.Refuse(HalfLength, "cannot stand beside aspect_ratio. Remove one of them.");
        CentreMm = given[Centre];
        IsEllipse = hasLength || HasShape;
    }

    public static string CentreKey => $"{Name}.{Centre.Name}";

    /// <summary>The keys in full that make it an ellipse.</summary>
    public static string[] ShapeKeys { get; } = [$"{Name}.{HalfLength.Name}", $"{Name}.{Aspect.Name}"];

    public double CentreMm { get; }

    /// <summary>False if the crack runs right across, and has two tips.</summary>
    public bool IsEllipse { get; }

    public bool HasShape => given.Has(Aspect) || given.Has(HalfLength);

    /// <summary>The key in full that gives the shape.</summary>
    public string ShapeKey => $"{Name}.{(given.Has(Aspect) ? Aspect : HalfLength).Name}";

    public double? FixedHalfLengthMm => given.Has(HalfLength) ? given[HalfLength] : null;

    public double? AspectRatio => given.Has(Aspect) ? given[Aspect] : null;

    /// <summary>An ellipse whose shape is left to the job is a circle.</summary>
    public CrackSize SizeAt(double halfHeightMm) =>
        new(halfHeightMm, IsEllipse ? FixedHalfLengthMm ?? halfHeightMm / (AspectRatio ?? 1) : double.PositiveInfinity, CentreMm);

    /// <summary>The thinnest ligament with which a flaw stays buried.</summary>
    public double LeastLigamentMm(CrackSize crack)
    {
        double ratio = given.Has(LigamentRatio) ? given[LigamentRatio] : UsualLigamentRatio;
        return Math.Max(ratio * crack.DepthMm, given.Has(Ligament) ? given[Ligament] : 0);
    }
}
