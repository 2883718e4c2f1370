using System.Reflection;
using AxiFracture.Assess;
using AxiFracture.Calibrate;
using AxiFracture.Cases;
using AxiFracture.Claims;
using AxiFracture.Collapsing;
using AxiFracture.Export;
using AxiFracture.FitLaw;
using AxiFracture.Life;
using AxiFracture.Paths;
using AxiFracture.Sources;
using AxiFracture.Sources.Buried;
using AxiFracture.Sources.Drawn;
using AxiFracture.Studies.Optimise;
using AxiFracture.Studies.Reliability;
using AxiFracture.Studies.Sweep;
using AxiFracture.Tolerable;

namespace AxiFracture.Catalogue;

/// <summary>
/// The tables in which each key is at home. It is gathered from the classes that declare the keys, so that no second list can fall behind,
/// and only once a case has been refused.
/// </summary>
internal sealed class KeyHomes
{
    private readonly List<(string Key, string Table)> homes = [];

    /// <param name="jointKeys">Those of the case's joint.</param>
    /// <param name="lawKeys">Those of its growth law.</param>
    public KeyHomes(IEnumerable<Parameter> jointKeys, IEnumerable<Parameter> lawKeys)
    {
        Add(JointTable.Name, jointKeys);
        Add(LawTable.Name, lawKeys);
        foreach (var (table, types) in Declarers)
            Add(table, types.SelectMany(OwnKeys));
    }

    /// <summary>Each table of a case, with the classes whose static members are its keys.</summary>
    public static (string Table, Type[] Types)[] Declarers =>
    [
        (JointTable.Name, [typeof(JointTable), typeof(CrackAiming)]),
        (MaterialTable.Name, [typeof(MaterialTable)]),
        (CalibrationTable.Name, [typeof(CalibrationTable)]),
        (FitTable.Name, [typeof(FitTable)]),
        (LawTable.Name, [typeof(LawTable)]),
        (LoadingTable.Name, [typeof(LoadingTable), typeof(LoadFile)]),
        (LifeTable.Name, [typeof(LifeTable)]),
        (PathTable.Name, [typeof(PathTable)]),
        (AssessmentTable.Name, [typeof(AssessmentTable)]),
        (TestData.Name, [typeof(TestData)]),
        (SurfaceTable.Name, [typeof(SurfaceTable)]),
        (BuriedTable.Name, [typeof(BuriedTable)]),
        (StressTable.Residual, [typeof(StressTable)]),
        (StressTable.CrackLine, [typeof(StressTable)]),
        (ThermalTable.Name, [typeof(ThermalTable)]),
        (CollapseTable.Name, [typeof(CollapseTable)]),
        (SafetyTable.Name, [typeof(SafetyTable)]),
        (ReportTable.Name, [typeof(ReportTable)]),
        (TolerableTable.Name, [typeof(TolerableTable)]),
        ("mesh", [typeof(MeshJob)]),
        (SweepPlan.Table, [typeof(SweepPlan)]),
        (EquationTable.Name, [typeof(EquationTable)]),
        (OptimiseTable.Name, [typeof(OptimiseTable)]),
        (ReliabilityTable.Name, [typeof(ReliabilityTable)]),
        (PublishedTable.Name, [typeof(PublishedTable), typeof(StatementKeys), typeof(SeriesKeys), typeof(ClaimPlaces)]),
    ];

    /// <summary>Such as <c>loading</c>, or <c>loading.blocks</c> for a table within that.</summary>
    public string[] Of(string key) => [.. homes.Where(home => home.Key == key).Select(home => home.Table).Distinct()];

    /// <summary>The keys of a table, less those of its plugin. A list and its item share a name, and the list is the key.</summary>
    public static IEnumerable<Parameter> KeysIn(string table) =>
        from key in Declarers.Where(declarer => declarer.Table == table).SelectMany(declarer => declarer.Types).SelectMany(OwnKeys)
        group key by key.Name into alike
        select alike.FirstOrDefault(key => key.Declared.Shape is ListShape list && ReferenceEquals(list.Item, alike.First().Declared.Shape)) ?? alike.First();

    // A class also declares the keys of the tables within its own. Those are its own too only if it lists them.
    private static IEnumerable<Parameter> OwnKeys(Type declarer)
    {
        var fields = declarer.GetFields(BindingFlags.Static | BindingFlags.Public | BindingFlags.NonPublic);
        object?[] values = Array.ConvertAll(fields, one => one.GetValue(null));
        var single = values.OfType<Parameter>().ToList();
        var listed = values.OfType<IEnumerable<Parameter>>().SelectMany(keys => keys).ToList();
        var inner = single.Concat(listed).SelectMany(key => ParameterText.KeysOf(key.Declared.Shape));
        return single.Except(inner).Union(listed);
    }

    private void Add(string table, IEnumerable<Parameter> keys)
    {
        foreach (var key in keys)
        {
            homes.Add((key.Name, table));
            Add($"{table}.{key.Name}", ParameterText.KeysOf(key.Declared.Shape));
        }
    }
}
