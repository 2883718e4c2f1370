namespace AxiFracture.Tests.Promises;

/// <summary>How a field's value is held. Here t is the <see cref="StoredRun.Tolerance"/> of its run.</summary>
internal enum Hold
{
    /// <summary>The same, but for round-off. A list keeps its length and its order.</summary>
    Same,

    /// <summary>A Y or a K, within t of the largest like it in its list.</summary>
    Factor,

    /// <summary>
    /// A value of the weight function, within 3t of itself or of the 1 at the tip. The tolerance is on its integrals,
    /// in which the errors of single values partly cancel.
    /// </summary>
    Weight,

    /// <summary>Within 3t of itself. In these cases a life goes as 1/K³, and nothing goes more steeply.</summary>
    FromK,

    /// <summary>A bound on a life, within 6t: the life moves by 3t, and so may its margin.</summary>
    LifeBound,

    /// <summary>Within 2t radians, since a crack kinks by 2 K_II / K_I.</summary>
    Angle,

    /// <summary>A place on a path, within that angle times the crack's length.</summary>
    Position,

    /// <summary>A relative difference of two results, which may be small by chance. Within t of what it was.</summary>
    Residue,

    /// <summary>A stated error or the size of a mesh. These describe the mesh, and may change by a factor.</summary>
    OfTheMesh,

    /// <summary>A fitted series. Its terms follow any noise in the curve, so it is held as a function.</summary>
    Series,

    /// <summary>A list whose lengths the mesh chooses. It is read again at the stored lengths.</summary>
    Samples,

    /// <summary>The same, with rows beyond the asked range, of which a mesh may have more or fewer.</summary>
    SamplesWithMargin,

    /// <summary>The steps of a search. It starts as it did, and may then go another way.</summary>
    Trials,

    /// <summary>A list that may grow, and whose entries are known by their id or name.</summary>
    Catalogue,

    /// <summary>A list that may grow, of names that each come with a version.</summary>
    Credits,

    /// <summary>The path of a file in --out, or a list of them that may grow.</summary>
    Written,

    /// <summary>Words for people, which may be reworded. A list of them may grow.</summary>
    Prose,

    /// <summary>Text in TOML. Its keys and values are held, and its comments are not.</summary>
    Toml,
}
