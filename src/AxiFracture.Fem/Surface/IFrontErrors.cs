namespace AxiFracture.Fem.Surface;

/// <summary>How the errors of one kind of crack are found.</summary>
internal interface IFrontErrors
{
    /// <summary>Gives a finer front, of some levels, its error from a coarser one.</summary>
    CrackFront Compare(FrontValues coarse, FrontValues fine, Levels levels);

    /// <summary>The relative error that is compared with a tolerance.</summary>
    double WorstShare(CrackFront front);
}
