using static Entrepot.Panels.Total;

namespace Entrepot.Panels;

/// <summary>Computes one plant's part of every <see cref="Total"/>.</summary>
internal sealed class PlantTally
{
    public const int Count = (int)Exports + 1;

    private const int YearsFollowed = 5;

    private readonly Panel panel;
    private readonly double[] totals = new double[Count];
    private readonly List<JobFlow> flows = [];

    /// <summary>The net change in jobs in the step that ends in each year.</summary>
    private readonly double[] netChange;

    /// <summary>Logs are taken relative to these, so that their variance loses no digits to their mean.</summary>
    private readonly double someWorkers, someRevenue;

    public PlantTally(Panel panel)
    {
        this.panel = panel;
        netChange = new double[panel.LastYear - panel.FirstYear + 1];
        for (int plant = 0; plant < panel.Plants; plant++)
        {
            foreach (JobFlow flow in FlowsOf(panel.History(plant)))
            {
                netChange[flow.Year - panel.FirstYear] += flow.After - flow.Before;
            }
        }

        for (int index = 0; index < panel.Observations && !(someWorkers > 0 && someRevenue > 0); index++)
        {
            someWorkers = someWorkers > 0 ? someWorkers : panel.Rows[index].Employment;
            someRevenue = someRevenue > 0 ? someRevenue : panel.Rows[index].Revenue;
        }

        (someWorkers, someRevenue) = (Math.Log(someWorkers), Math.Log(someRevenue));
    }

    /// <summary>The plant's totals, which last until the next call.</summary>
    public ReadOnlySpan<double> Of(int plant)
    {
        Array.Clear(totals);
        ReadOnlySpan<PlantYear> history = panel.History(plant);
        for (int index = 0; index < history.Length; index++)
        {
            PlantYear row = history[index];
            AddSize(row);
            AddTurnover(row, history[0].Year, history[^1].Year);
            if (row.KnowsExports)
            {
                AddExports(row);
                if (index > 0 && history[index - 1] is { KnowsExports: true } before && before.Year == row.Year - 1)
                {
                    Add(before.IsExporter ? CouldStop : CouldStart, 1);
                    Add(before.IsExporter ? Stoppers : Starters, before.IsExporter == row.IsExporter ? 0 : 1);
                }
            }
        }

        foreach (JobFlow flow in FlowsOf(history))
        {
            AddJobs(flow);
        }

        return totals;
    }

    private void Add(Total total, double amount) => totals[(int)total] += amount;

    private void Add(Total count, Total sum, double amount)
    {
        Add(count, 1);
        Add(sum, amount);
    }

    private void AddSize(in PlantYear row)
    {
        if (row.Employment > 0)
        {
            double log = Math.Log(row.Employment) - someWorkers;
            Add(RowsWithWorkers, LogWorkers, log);
            Add(SquaredLogWorkers, log * log);
            Add(Workers, row.Employment);
        }

        if (row.Revenue > 0)
        {
            double log = Math.Log(row.Revenue) - someRevenue;
            Add(RowsWithRevenue, LogRevenue, log);
            Add(SquaredLogRevenue, log * log);
        }
    }

    private void AddTurnover(in PlantYear row, int firstYear, int lastYear)
    {
        double workers = row.KnowsEmployment ? row.Employment : 0;
        if (panel.Has(row.Year - 1))
        {
            Add(PlantsAfter, WorkersAfter, workers);
            if (row.Year == firstYear)
            {
                Add(Entrants, EntrantWorkers, workers);
                if (panel.Has(row.Year + YearsFollowed))
                {
                    Add(FollowedEntrants, EarlyExiters, lastYear < row.Year + YearsFollowed ? 1 : 0);
                }
            }
        }

        if (panel.Has(row.Year + 1))
        {
            Add(PlantsBefore, WorkersBefore, workers);
            if (row.Year == lastYear)
            {
                Add(Exiters, ExiterWorkers, workers);
            }
        }
    }

    private void AddExports(in PlantYear row)
    {
        bool exports = row.IsExporter;
        Add(RowsWithStatus, Exporters, exports ? 1 : 0);
        if (row.Employment > 0)
        {
            Add(exports ? ExportersWithWorkers : OthersWithWorkers, 1);
            Add(exports ? ExporterWorkers : OtherWorkers, row.Employment);
        }

        if (row.Revenue > 0)
        {
            Add(exports ? ExportersWithRevenue : OthersWithRevenue, 1);
            Add(exports ? ExporterRevenue : OtherRevenue, row.Revenue);
            Add(ExportShares, row.ExportShare);
            Add(Exports, row.Exports);
        }
    }

    private void AddJobs(JobFlow flow)
    {
        double gain = Math.Max(flow.After - flow.Before, 0), loss = Math.Max(flow.Before - flow.After, 0);
        Add(Jobs, (flow.Before + flow.After) / 2);
        Add(JobsCreated, gain);
        Add(JobsDestroyed, loss);
        Add(ContinuingFlows, flow.Continues ? gain + loss : 0);

        // Twice the lesser of a step's gains and losses is a sum over plants, once it is known which is the lesser.
        Add(ExcessFlows, 2 * (netChange[flow.Year - panel.FirstYear] < 0 ? gain : loss));
    }

    /// <summary>A plant's steps with both ends known. An entrant comes from 0 and an exiter goes to 0.</summary>
    private List<JobFlow> FlowsOf(ReadOnlySpan<PlantYear> history)
    {
        flows.Clear();
        PlantYear first = history[0], last = history[^1];
        if (first.KnowsEmployment && panel.Has(first.Year - 1))
        {
            flows.Add(new JobFlow(first.Year, 0, first.Employment, Continues: false));
        }

        for (int index = 1; index < history.Length; index++)
        {
            PlantYear before = history[index - 1], after = history[index];
            if (before.Year + 1 == after.Year && before.KnowsEmployment && after.KnowsEmployment)
            {
                flows.Add(new JobFlow(after.Year, before.Employment, after.Employment, Continues: true));
            }
        }

        if (last.KnowsEmployment && panel.Has(last.Year + 1))
        {
            flows.Add(new JobFlow(last.Year + 1, last.Employment, 0, Continues: false));
        }

        return flows;
    }

    private readonly record struct JobFlow(int Year, double Before, double After, bool Continues);
}
