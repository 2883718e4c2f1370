namespace AxiFracture.Joints.Drawn;

/// <summary>The <c>loads</c> key.</summary>
internal static class Loads
{
    private static readonly Parameter<string> Edge = Parameter.Text("edge", "The name of the edges to load").Optional();
    private static readonly Parameter<Point> Traction = Parameter.Pair("traction", Quantity.Stress, "Uniform traction [x, y] on the edge").Optional();
    private static readonly Parameter<Point> At = Parameter.Pair("at", Quantity.Length, "The point where a force acts").Optional();
    private static readonly Parameter<Point> Force =
        Parameter.Pair("force", Quantity.Force, "Point force [x, y]: the total over the thickness, or round the circumference if axisymmetric").Optional();

    private static readonly Parameter<IReadOnlyList<double>> Normal = Parameter
        .Row("normal", [Stress("start"), Stress("end").Optional()],
            "Normal stress on the edge, positive in tension; [start, end] varies it linearly along the edge").Optional();

    private static readonly Parameter<double> Pressure = Parameter
        .Number("pressure", Quantity.Stress, "Fluid pressure on the edge, and on the faces of a crack that starts from that edge").Optional();

    private static readonly Parameter<IReadOnlyList<IReadOnlyList<double>>> Faces = Parameter.ListOf(Parameter.Row(
        "crack_face",
        [Parameter.Number("distance", Quantity.Length, "").AtLeast(0), Stress("pressure"), Stress("shear").Optional()],
        "Load on the crack faces, as rows of [distance from the crack mouth, pressure, optional shear]")).Optional();

    private static readonly Parameter<double> Torque =
        Parameter.Number("torque", Quantity.Moment, "Total torque on the edge of an axisymmetric body").Optional();
    private static readonly Parameter<double> Moment =
        Parameter.Number("moment", Quantity.Moment, "Bending moment on the edge of an axisymmetric body; positive gives tension at θ = 0").Optional();
    private static readonly Parameter<double> Shear =
        Parameter.Number("shear", Quantity.Force, "Transverse shear force on the edge of an axisymmetric body; positive points toward θ = 0").Optional();

    private static readonly Parameter<Point> Bearing = Parameter
        .Pair("bearing", Quantity.Force, "Force [x, y] of a pin in a round hole, applied as a cosine distribution of pressure").Optional();

    private static readonly Parameter<double> Spin = Parameter
        .Number("spin", Quantity.AngularSpeed, "Speed of rotation about the axis, or about the origin for a plane section; needs the density").Optional();

    private static readonly Parameter<Point> Acceleration = Parameter
        .Pair("acceleration", Quantity.Acceleration, "Acceleration [x, y], such as gravity; the body force is the density times this").Optional();

    private static readonly Parameter[] Keys =
        [Edge, Normal, Traction, At, Force, Faces, Torque, Moment, Shear, Pressure, Bearing, Spin, Acceleration];

    public static Parameter<IReadOnlyList<Arguments>> List { get; } = Parameter
        .ListOf(Parameter.Table("loads", [.. Keys], "Loads on the section, which act together"))
        .Example("""[{ edge = "end", normal = 1 }]""");

    private static Parameter<string> CaseName { get; } = Parameter.Text("name", "Name of the load case, for the results and for [loading]");

    private static Parameter<double> CaseStress { get; } =
        Parameter.Number("reference_stress", Quantity.Stress, "Reference stress σ in Y = K / (σ √(πa)) for this load case").Positive().Default(1);

    public static Parameter<IReadOnlyList<Arguments>> Cases { get; } = Parameter
        .ListOf(Parameter.Table("load_cases", [CaseName, List, CaseStress],
            "Further load cases, each with its own Y; the key loads is then the load case \"main\""))
        .Optional().Example("""[{ name = "pressure", loads = [{ crack_face = [[0, 1], [10, 1]] }] }]""");

    public static IReadOnlyList<Load> Read(Arguments given) => [.. given.Get(List).Select(One)];

    public static IReadOnlyList<LoadCase> ReadCases(Arguments given) =>
        given.Has(Cases) ? [.. given.Get(Cases).Select(one => new LoadCase(one[CaseName], Read(one)) { ReferenceStressMPa = one[CaseStress] })] : [];

    private static Load One(Arguments load)
    {
        if (HasJust(Edge, Normal))
            return Load.Normal(load[Edge], load.Get(Normal)[0], load.Get(Normal)[^1]);
        if (HasJust(Edge, Pressure))
            return Load.Pressure(load[Edge], load[Pressure]);
        if (HasJust(Edge, Traction))
            return Load.Traction(load[Edge], load.Get(Traction).X, load.Get(Traction).Y);
        if (HasJust(Edge, Torque))
            return Load.Torque(load[Edge], load[Torque]);
        if (HasJust(Edge, Moment))
            return Load.Moment(load[Edge], load[Moment]);
        if (HasJust(Edge, Shear))
            return Load.Shear(load[Edge], load[Shear]);
        if (HasJust(Edge, Bearing))
            return Load.Bearing(load[Edge], load.Get(Bearing).X, load.Get(Bearing).Y);
        if (HasJust(Spin))
            return Load.Spin(load[Spin]);
        if (HasJust(Acceleration))
            return Load.Acceleration(load.Get(Acceleration).X, load.Get(Acceleration).Y);
        if (HasJust(At, Force))
            return Load.Force(load.Get(At), load.Get(Force).X, load.Get(Force).Y);
        if (HasJust(Faces))
            return Load.CrackFace([.. load.Get(Faces).Select(row => new FaceStress(row[0], row[1], row.Count > 2 ? row[2] : 0))]);
        throw new InputException(
            load.Key,
            "must be one of { edge, normal }, { edge, pressure }, { edge, traction }, { edge, torque }, { edge, moment }, { edge, shear }, "
            + "{ edge, bearing }, { at, force }, { spin }, { acceleration } and { crack_face }. Give each load an entry of its own.");

        bool HasJust(params Parameter[] keys) => Keys.All(key => load.Has(key) == keys.Contains(key));
    }

    private static Parameter<double> Stress(string name) => Parameter.Number(name, Quantity.Stress, "");
}
