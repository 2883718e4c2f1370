namespace AxiFracture.Joints.Drawn;

/// <summary>The <c>regions</c> key.</summary>
internal static class Regions
{
    private static readonly Parameter<string> Name =
        Parameter.Text("name", "Name of the region; with no outline, also its layer or group in the geometry file").Optional();

    private static readonly Parameter<string> Layer =
        Parameter.Text("layer", "Layer of the DXF file that holds the region, instead of outline; default: the region's name").Optional();

    private static readonly Parameter<string> Group =
        Parameter.Text("group", "Physical surface (.msh) or attribute (.poly) of the region, instead of outline; default: its name").Optional();

    private static readonly Parameter[] Keys = [Name, .. Shapes.LoopKeys, Shapes.Holes, Layer, Group, .. MaterialKeys.Keys];

    public static Parameter<IReadOnlyList<Arguments>> List { get; } = Parameter
        .ListOf(Parameter.Table("regions", Keys, "Regions of the section whose material differs from [material]"))
        .Optional().Example("""[{ name = "skin", outline = [{ at = [9, -40] }, { at = [10, -40] }, { at = [10, 40] }, { at = [9, 40] }], youngs_modulus = "190 GPa" }]""");

    /// <summary>What the entries that have no shape of their own ask of the file.</summary>
    public static IReadOnlyList<RegionSource> Sources(Arguments given, bool hasFile)
    {
        List<RegionSource> sources = [];
        foreach (var entry in Entries(given))
        {
            if (SourceKey(entry) is not { } key)
                continue;
            if (!hasFile)
            {
                throw new InputException(entry.Key, "has no outline, and the joint has no file in which a layer or a group could draw it. "
                    + "Give it outline, or centre and radius; or read the section from a file.");
            }
            sources.Add(new RegionSource(entry[key]) { Key = $"{entry.Key}.{key.Name}" });
        }
        return sources;
    }

    /// <summary>Further pieces come after all the first ones, so that the host's <c>regions[2]</c> is the case's too.</summary>
    public static IReadOnlyList<Region> Read(Arguments given, Profile profile)
    {
        Region[][] pieces = [.. Entries(given).Select((entry, index) => PiecesOf(entry, index, profile))];
        return [.. pieces.Select(own => own[0]), .. pieces.SelectMany(own => own.Skip(1))];
    }

    private static IReadOnlyList<Arguments> Entries(Arguments given) => given.Has(List) ? given.Get(List) : [];

    private static Region[] PiecesOf(Arguments entry, int index, Profile profile)
    {
        var material = MaterialKeys.Read(entry);
        if (SourceKey(entry) is not { } key)
        {
            string typedName = entry.Has(Name) ? entry[Name] : $"region {index + 1}";
            return [new Region(typedName, Shapes.Loop(entry), material) { Holes = Shapes.ReadHoles(entry) }];
        }
        string name = entry.Has(Name) ? entry[Name] : entry[key];
        return [.. profile.Regions.Where(piece => piece.Name == entry[key]).Select(piece => piece with { Name = name, Material = material })];
    }

    // The key that names its layer or group; null if the case draws it.
    private static Parameter<string>? SourceKey(Arguments entry)
    {
        if (entry.Has(Layer) && entry.Has(Group))
            throw entry.Refuse(Group, "cannot stand beside layer. Remove one of them.");
        var stated = Array.Find([Layer, Group], entry.Has);
        if (Array.Find(Shapes.LoopKeys, entry.Has) is { } shape)
            return stated is null ? null : throw entry.Refuse(stated, $"cannot stand beside {shape.Name}. Remove one of them.");
        if (stated is null && !entry.Has(Name))
        {
            throw new InputException(entry.Key, "does not say where it lies. "
                + "Give it outline, or centre and radius; or, with file, the name of its layer or group.");
        }
        if (entry.Has(Shapes.Holes))
            throw entry.Refuse(Shapes.Holes, "belongs to a region with an outline. Add that, or draw the holes in the file.");
        return stated ?? Name;
    }
}
