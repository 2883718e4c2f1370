namespace AxiFracture.Cases;

/// <summary>
/// The keys of a case that were changed after its file was read, and in which turn. Of two keys that exclude each other,
/// that of the later turn holds. The <c>--set</c> options of a command and the keys of its study are all of one turn.
/// </summary>
internal sealed class Overrides
{
    private const int TurnOfFile = 0;

    private readonly Dictionary<string, int> turns;
    private readonly int lastTurn;

    private Overrides(Dictionary<string, int> turns, int lastTurn)
    {
        this.turns = turns;
        this.lastTurn = lastTurn;
    }

    public static Overrides None { get; } = new([], TurnOfFile + 1);

    public int TurnOf(string key) => turns.GetValueOrDefault(key, TurnOfFile);

    /// <summary>With a key that is changed together with the last ones.</summary>
    public Overrides And(string key) => With(key, lastTurn);

    /// <summary>With a key that is changed after all the others.</summary>
    public Overrides Then(string key) => With(key, lastTurn + 1);

    private Overrides With(string key, int turn) => new(new(turns) { [key] = turn }, turn);
}
