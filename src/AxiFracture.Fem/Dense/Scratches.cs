namespace AxiFracture.Fem.Dense;

/// <summary>A <see cref="Scratch"/> for each of some jobs that run at once.</summary>
internal sealed class Scratches(int jobs) : IDisposable
{
    private readonly Scratch[] all = Array.ConvertAll(new Scratch[jobs], _ => new Scratch());

    public Scratch this[int job] => all[job];

    public void Dispose() => Array.ForEach(all, scratch => scratch.Dispose());
}
