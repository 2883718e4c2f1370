using AxiFracture.Cases;
using AxiFracture.Integrity.Claims;
using AxiFracture.Results;

namespace AxiFracture.Claims;

/// <summary>Recomputes what one claim says.</summary>
internal sealed class ClaimRun
{
    // A key whose standard error passes this share of its value is hardly settled.
    private const double LooseShare = 0.5;

    private readonly Workspace work;
    private readonly PublishedTable claim;
    private readonly ClaimObserver observer;

    private ClaimRun(Workspace work, IReadOnlyList<ICurveJob> jobs)
    {
        this.work = work;
        claim = new(work.Reader, [.. jobs.Select(job => job.Name)]);
        observer = new(work, claim, jobs.First(job => job.Name == claim.Command));
    }

    /// <param name="work">A run of this claim alone.</param>
    /// <param name="jobs">Those that it may run.</param>
    public static ClaimOutcome Try(Workspace work, IReadOnlyList<ICurveJob> jobs) =>
        work.Reader.Explaining(() => new ClaimRun(work, jobs).Try());

    private ClaimOutcome Try()
    {
        var observed = observer.Observe(unknowns: []);
        Identified[] identified = [];
        if (claim.Unknowns.Count > 0)
        {
            double[] starts = [.. claim.Unknowns.Select(key => StartOf(key, observed.Results[0]))];
            var (values, errors) = Identification.Find(starts, Residuals);
            observed = observer.Observe(values);
            identified = [.. claim.Unknowns.Select((key, i) => new Identified(key, new Uncertain(values[i], errors[i])))];
        }
        foreach (var (key, found) in identified)
        {
            if (!(found.ErrorOrNaN < LooseShare * Math.Abs(found.Value)))
                work.Warn($"The claim hardly settles {key}: other values of it fit about as well.");
        }

        var (ours, results) = observed;
        work.Warn(claim.Places.Warnings);
        work.Warn(results.SelectMany(result => result.Warnings));
        if (ours.Any(own => double.IsNaN(own.Error)))
            work.Warn("Our source of K states no error, so the verdict takes it as exact.");
        work.Credit(results.SelectMany(result => result.Provenance.Plugins));
        work.Reader.Adopt(results[0].Provenance.Input);
        work.Reader.Drawing = results[0].Provenance.Drawing;
        work.Reader.Adopt(results.SelectMany(result => result.Provenance.Tables));
        var judged = Array.ConvertAll(ours, own => double.IsNaN(own.Error) ? own with { Error = 0 } : own);
        var first = results[0].Provenance;
        var provenance = work.Provenance(Validation.Name, first.Model, first.Portrait) with { Joint = first.Joint, Law = first.Law };
        return new(provenance, claim, judged, identified);
    }

    // The case's own value, or else the default that the job used.
    private double StartOf(string key, Result first)
    {
        if (work.Case.Peek(key) is { } node && NodeValues.Plain(node) is double written)
            return written;
        return Fields.AsNumber(first.Provenance.InputFields().At(key))?.Value ?? throw new InputException(
            claim.UnknownsKey, $"\"{key}\" is not a number of this case. Check its name, and give it a value to search from.");
    }

    // Null where the values are impossible.
    private double[]? Residuals(double[] values)
    {
        try
        {
            var comparisons = claim.Statement.Against(observer.Observe(values).Ours, claim.IsAbsolute);
            return Array.ConvertAll(comparisons, one => one.Deviation);
        }
        catch (Exception failure) when (failure is FileException or InputException or ComputationException)
        {
            return null;
        }
    }
}
