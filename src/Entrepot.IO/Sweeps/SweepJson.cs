using System.Text.Json;
using Entrepot.IO.Writing;

namespace Entrepot.IO.Sweeps;

/// <summary>A sweep as JSON, a point to a line. The summary comes after the points, so none need be kept.</summary>
internal static class SweepJson
{
    /// <summary>Passes each point on as soon as it and those before it are solved.</summary>
    public static SweepResult SolveAndSend(SweepJob job, Action<ReadOnlySpan<byte>> send)
    {
        SweepSummary summary = new(job.Scenario);
        Lazy<SweepResult> result = new(() => new SweepResult(job, summary, saved: null));
        IEnumerable<byte[]> points = job.Solve().Select(point =>
        {
            summary.Add(point);
            return point.Json;
        });
        Send(job, points, () => result.Value, send);
        return result.Value;
    }

    public static void Send(SweepResult result, SavedPoints saved, Action<ReadOnlySpan<byte>> send) =>
        Send(result.Job, saved.Read(), () => result, send);

    private static void Send(
        SweepJob job, IEnumerable<byte[]> points, Func<SweepResult> findings, Action<ReadOnlySpan<byte>> send) =>
        JsonText.Send(send, json =>
        {
            ResultJson.WriteOpening(json, job.Scenario);
            json.WriteLines(Scenarios.Sweep.BlockName, points);
            WriteFindings(json, findings());
            ResultJson.WriteRun(json, job.Scenario, job.Threads, job.SolveTime, job.Solved);
        });

    private static void WriteFindings(Utf8JsonWriter json, SweepResult result)
    {
        if (result.Shard != Shard.Whole)
        {
            json.WriteNumbers("shard", ("index", result.Shard.Index), ("count", result.Shard.Count));
        }

        json.WriteNumbers("counts", PointRecord.StatusWords.Zip(result.Summary.Counts, (word, count) =>
            (word.Replace('-', '_'), (double?)count)));
        if (result.Drifts.Count > 0)
        {
            json.WriteStartObject("drift");
            foreach ((Measure measure, double? unswept, Spread spread) in result.Drifts)
            {
                json.WriteNumbers(
                    measure.Header, ("unswept", unswept), ("lowest", spread.Lowest), ("highest", spread.Highest));
            }

            json.WriteEndObject();
        }

        json.WriteStrings("warnings", result.Warnings);
    }
}
