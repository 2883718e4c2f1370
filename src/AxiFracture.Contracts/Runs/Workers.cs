using System.Runtime.ExceptionServices;

namespace AxiFracture.Contracts;

/// <summary>Runs independent jobs on some threads. Neither the results nor the reported failure depend on how many.</summary>
internal static class Workers
{
    public static void Run(int threads, int jobs, Action<int> job)
    {
        var failures = new ExceptionDispatchInfo?[jobs];
        int taken = -1;
        bool hasFailed = false;

        // The calling thread works too.
        var helpers = new Thread[Math.Max(0, Math.Min(threads, jobs) - 1)];
        for (int i = 0; i < helpers.Length; i++)
        {
            helpers[i] = new(Work) { IsBackground = true };
            helpers[i].Start();
        }
        Work();
        foreach (var helper in helpers)
            helper.Join();
        Array.Find(failures, failure => failure is not null)?.Throw();

        // Jobs are taken in order, so every job before a failed one still runs, and the first failure is always the same.
        void Work()
        {
            while (!Volatile.Read(ref hasFailed))
            {
                int index = Interlocked.Increment(ref taken);
                if (index >= jobs)
                    return;
                try
                {
                    job(index);
                }
                catch (Exception failure)
                {
                    failures[index] = ExceptionDispatchInfo.Capture(failure);
                    Volatile.Write(ref hasFailed, true);
                }
            }
        }
    }
}
