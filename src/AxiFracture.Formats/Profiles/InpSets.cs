namespace AxiFracture.Formats.Profiles;

/// <summary>The nodes, or the elements, of one instance or of the model outside the instances: their numbers and their sets.</summary>
/// <param name="Noun">What a message calls one.</param>
internal sealed record InpItems(string Noun)
{
    /// <summary>From the deck's number to the index in the whole mesh.</summary>
    public Dictionary<int, int> IndexOfTag { get; } = [];

    /// <summary>Of those indices, by name.</summary>
    public Dictionary<string, HashSet<int>> Sets { get; } = new(StringComparer.OrdinalIgnoreCase);

    /// <summary>A set that is given again is added to.</summary>
    public HashSet<int> Open(string name) => Sets.TryGetValue(name, out var set) ? set : Sets[name] = [];
}

/// <summary>A face of an element.</summary>
/// <param name="Element">Its index in the whole mesh.</param>
/// <param name="Side">That of its side; null for all that are free, or for the whole of a line.</param>
internal readonly record struct InpFace(int Element, int? Side);

/// <summary>The names that one instance, or the model outside the instances, gives to parts of the whole mesh.</summary>
/// <param name="Name">That of the instance; empty for the model.</param>
internal sealed record InpScope(string Name)
{
    public InpItems Nodes { get; } = new("node");

    public InpItems Elements { get; } = new("element");

    public Dictionary<string, List<InpFace>> Surfaces { get; } = new(StringComparer.OrdinalIgnoreCase);

    /// <summary>Surfaces that are given by their nodes.</summary>
    public InpItems NodeSurfaces { get; } = new("node");
}

/// <summary>Fills the sets and surfaces of a deck, once all its nodes and elements are known.</summary>
internal sealed class InpSets(InpMesh mesh)
{
    private int strays;
    private string? firstStray;

    /// <summary>The warning of members that the deck does not define; null if there are none.</summary>
    public string? Strays => firstStray is null ? null : $"{strays} members of its sets are not in the mesh, and were passed over. The first is {firstStray}.";

    public void Read(List<InpSetCard> cards, InpScope scope)
    {
        // As in CalculiX, a set may name the set of a later *NODE or *ELEMENT, and a surface any set.
        foreach (var card in cards.OrderBy(card => card.Head.Keyword switch { "NODE" or "ELEMENT" => 0, "SURFACE" => 2, _ => 1 }))
        {
            var head = card.Head;
            mesh.Spend(1 + card.Tags.Count + card.Data.Count, head.Place);
            switch (head.Keyword)
            {
                case "NODE":
                    scope.Nodes.Open(head.Required("NSET")).UnionWith(card.Tags.Select(tag => scope.Nodes.IndexOfTag[tag]));
                    break;
                case "ELEMENT":
                    scope.Elements.Open(head.Required("ELSET")).UnionWith(card.Tags.Select(tag => scope.Elements.IndexOfTag[tag]));
                    break;
                case "NSET":
                    ReadNodeSet(card, scope);
                    break;
                case "ELSET":
                    int[] elements = [.. Members(card, SourceOf(head, scope), own => own.Elements)];
                    scope.Elements.Open(head.Required("ELSET")).UnionWith(elements);
                    break;
                default:
                    ReadSurface(card, scope);
                    break;
            }
        }
    }

    private void ReadNodeSet(InpSetCard card, InpScope scope)
    {
        var source = SourceOf(card.Head, scope);
        List<int> nodes = [.. Members(card, source, own => own.Nodes)];
        if (card.Head.Parameter("ELSET") is { } elementSet)
            nodes.AddRange(Named(elementSet, source, own => own.Elements, card.Head.Place).SelectMany(element => mesh.Elements[element].Nodes));
        mesh.Spend(nodes.Count, card.Head.Place);
        scope.Nodes.Open(card.Head.Required("NSET")).UnionWith(nodes);
    }

    // Any other kind of surface is a rigid shape, or is cut from other surfaces. It names no edge.
    private void ReadSurface(InpSetCard card, InpScope scope)
    {
        var head = card.Head;
        if (InpLine.Squeezed(head.Parameter("COMBINE") ?? "") == "UNION")
        {
            ReadUnion(card, scope);
            return;
        }
        if (head.Parameter("COMBINE") is not null || head.Parameter("CROP") is not null)
            return;
        var data = card.Data.Where(line => line.Fields.Length > 0 && line.Fields[0].Length > 0);
        switch (InpLine.Squeezed(head.Parameter("TYPE") ?? "ELEMENT"))
        {
            case "NODE":
                var nodes = data.SelectMany(line => Named(line.Fields[0], scope, own => own.Nodes, line.Place));
                scope.NodeSurfaces.Open(head.Required("NAME")).UnionWith(nodes);
                break;
            case "ELEMENT":
                string name = head.Required("NAME");
                scope.Surfaces.TryAdd(name, []);
                scope.Surfaces[name].AddRange(data.SelectMany(line => Faces(line, scope)));
                break;
        }
    }

    // A union of which a part is not known gets no name, since a load on the rest would pass for the whole.
    private void ReadUnion(InpSetCard card, InpScope scope)
    {
        var names = card.Data.SelectMany(line => line.Fields).Where(name => name.Length > 0);
        var parts = names.Select(name => scope.Surfaces.GetValueOrDefault(InpLine.Unquoted(name))).ToList();
        mesh.Spend(parts.Sum(faces => (long)(faces?.Count ?? 0)), card.Head.Place);
        if (!parts.Contains(null))
            scope.Surfaces[card.Head.Required("NAME")] = [.. parts.SelectMany(faces => faces!)];
    }

    private IEnumerable<InpFace> Faces(InpLine line, InpScope scope)
    {
        string label = line.Fields.Length > 1 ? InpLine.Squeezed(line.Fields[1]) : "";
        foreach (int element in Named(line.Fields[0], scope, own => own.Elements, line.Place))
        {
            var type = mesh.Elements[element].Type;
            if (type.Role is InpRole.Line or InpRole.Other || label is "" or "EDGE")
                yield return new InpFace(element, Side: null);
            else if (type.SideOf(label) is { } side)
                yield return new InpFace(element, side);
            else if (!IsFlatFace(label, type))
                throw line.Place.Refuse($"an element of type {type.Name} has no face {InpLine.Quoted(label)}. Correct the label.");
        }

        static bool IsFlatFace(string label, InpElementType type) =>
            label is "SPOS" or "SNEG" or "SP" or "SN" or "INTERIOR" || (type.Role == InpRole.Shell && label is "S1" or "S2");
    }

    // CalculiX ignores INSTANCE, so a deck that was cut down for it may have that left over.
    private InpScope SourceOf(InpLine head, InpScope scope) => head.Parameter("INSTANCE") is not { } name || mesh.Instances.Count == 0
        ? scope
        : mesh.Instances.GetValueOrDefault(name)
            ?? throw head.Place.Refuse($"there is no instance {InpLine.Quoted(name)}. {Prose.Suggest(name, mesh.Instances.Keys)}");

    private IEnumerable<int> Members(InpSetCard card, InpScope source, Func<InpScope, InpItems> itemsOf)
    {
        var data = card.Data.Where(line => line.Fields.Length > 0);
        return card.Head.Parameter("GENERATE") is not null
            ? data.SelectMany(line => Generated(line, itemsOf(source)))
            : data.SelectMany(line => line.Fields.Where(one => one.Length > 0).SelectMany(one => Named(one, source, itemsOf, line.Place)));
    }

    // The first, the last, and a step that is 1 unless given. A range may span numbers that are not in use.
    private IEnumerable<int> Generated(InpLine line, InpItems items)
    {
        long first = line.Tag(0), last = line.Tag(1);
        long step = line.Fields.Length > 2 ? line.Tag(2) : 1;
        if (last < first || step < 1 || line.Fields.Length > 3)
            throw line.Place.Refuse("a line of GENERATE holds the first number, a last one that is no less, and perhaps a positive step. Correct it.");
        long count = (last - first) / step + 1;
        var defined = items.IndexOfTag;
        mesh.Spend(Math.Min(count, defined.Count), line.Place);
        var tags = count <= defined.Count
            ? Enumerable.Range(0, (int)count).Select(k => (int)(first + k * step)).Where(defined.ContainsKey)
            : defined.Keys.Where(tag => tag >= first && tag <= last && (tag - first) % step == 0);
        return tags.Select(tag => defined[tag]);
    }

    // A number or the name of a set, either of which may have an instance's name and a dot in front.
    private HashSet<int> Named(string written, InpScope scope, Func<InpScope, InpItems> itemsOf, InpPlace place)
    {
        string name = InpLine.Unquoted(written);
        var items = itemsOf(scope);
        if (!items.Sets.ContainsKey(name) && name.LastIndexOf('.') is var dot and > 0 && InstanceOf(name[..dot]) is { } instance)
        {
            items = itemsOf(instance);
            name = name[(dot + 1)..];
        }
        if (InpLine.TagIn(name) is { } tag)
        {
            mesh.Spend(1, place);
            if (items.IndexOfTag.TryGetValue(tag, out int index))
                return [index];
            strays++;
            firstStray ??= $"{items.Noun} {tag}, on line {place.Line} of {Path.GetFileName(place.Path)}";
            return [];
        }
        var set = items.Sets.GetValueOrDefault(name) ?? throw place.Refuse(
            $"{InpLine.Quoted(written)} is neither a number nor a set of {items.Noun}s that is given above. Correct it, and put commas between members.");
        mesh.Spend(set.Count, place);
        return set;
    }

    // The assembly's own name may stand in front.
    private InpScope? InstanceOf(string name) =>
        mesh.Instances.GetValueOrDefault(name) ?? mesh.Instances.GetValueOrDefault(name[(name.IndexOf('.') + 1)..]);
}
