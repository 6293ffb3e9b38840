using System.Diagnostics;
using Entrepot.Analysis.Calibrating;
using Entrepot.Analysis.Optimizing;
using Entrepot.Modeling;
using Entrepot.Scenarios;

namespace Entrepot.Analysis;

/// <summary>Solves scenarios of any model. It keeps no state, so several threads can call it at once.</summary>
public static class Solver
{
    /// <summary>An equation that is never imposed gathers the errors of several that are.</summary>
    private const double ResidualAllowance = 100;

    private const double SmallestResidualLimit = 1e-7;

    /// <summary>Solves whatever the scenario asks for.</summary>
    /// <param name="scenario">The question.</param>
    /// <param name="threads">
    /// The most threads to use; by default the process's cores. Results never depend on it.
    /// </param>
    /// <exception cref="ScenarioException">The scenario has a sweep.</exception>
    /// <exception cref="NoEquilibriumException">The economy has no equilibrium with these parameters.</exception>
    /// <exception cref="CalibrationException">The scenario's targets cannot be met.</exception>
    /// <exception cref="SolverException">The solver failed.</exception>
    public static Result Run(Scenario scenario, int? threads = null)
    {
        ArgumentNullException.ThrowIfNull(scenario);
        int allowed = threads ?? Environment.ProcessorCount;
        ArgumentOutOfRangeException.ThrowIfLessThan(allowed, 1, nameof(threads));
        if (scenario.HasSweep)
        {
            throw new ScenarioException(new Mistake(default, "The scenario has a sweep. Solve it with Sweeper.Run."));
        }

        long started = Stopwatch.GetTimestamp();
        Result result = scenario.Calibration is { } request
            ? Calibrator.Run(scenario, request, allowed)
            : RunUncalibrated(scenario, allowed);
        (result.Threads, result.SolveTime) = (allowed, Stopwatch.GetElapsedTime(started));
        return result;
    }

    /// <summary>Solves a scenario at its own baseline, and chooses its reform if it asks for that.</summary>
    internal static Result RunUncalibrated(Scenario scenario, int allowed) =>
        scenario.Optimization is { } request
            ? Optimizer.Run(scenario, request, allowed)
            : RunAsGiven(scenario, allowed);

    /// <summary>Solves a scenario at its own baseline and reform.</summary>
    internal static Result RunAsGiven(Scenario scenario, int allowed)
    {
        SteadyStates[] expected = Journey.SolveEnds(scenario, allowed);
        double residual = expected.Max(each => Accept(each, each.Numerics));
        Transition? transition = scenario.HasTransition ? Transition.Solve(scenario, expected, allowed) : null;
        SteadyStates ends = transition?.Ends ?? expected[^1];
        residual = Math.Max(residual, Accept(ends, ends.Numerics));
        TransitionPath? path = transition?.Path;
        Fluctuations? cycles = (scenario.Model as IFluctuatingModel)?.SolveFluctuations(ends);
        Diagnostics diagnostics = new()
        {
            MaxResidual = Math.Max(residual, Math.Max(Accept(path, ends.Numerics), Accept(cycles, ends.Numerics))),
            Iterations = path?.Iterations ?? 0,
            HorizonGap = transition?.Horizon.Gap,
            GridEdgeMass = ends.EdgeMass,
        };

        QuantityValues? change = ends.Reform is null ? null : Change(scenario.Model, ends.Baseline, ends.Reform);
        double? homeGain = transition?.EquivalentGain(Country.Home);
        Welfare? WelfareOf(Country country) => change?.Find(scenario.Model.Consumption, country) is { } steadyState
            ? new Welfare(steadyState, 100 * (country == Country.Home ? homeGain : transition?.EquivalentGain(country)))
            : null;

        OrderedDictionary<string, QuantityValues> sections = [];
        foreach ((Section section, QuantityValues values) in scenario.Model.Explain(ends, homeGain))
        {
            sections.Add(section.Key, values);
        }

        OrderedDictionary<string, IReadOnlyList<int>> bounds = [];
        foreach (BoundPeriods bound in path?.Bounds ?? [])
        {
            bounds.Add(bound.Quantity.KeyFor(bound.Country), bound.Periods);
        }

        List<string> notes = [.. ends.Notes, .. transition?.Notes ?? []];
        List<ResultTable> tables = [.. ends.Tables, .. path?.Tables ?? [], .. cycles?.Tables ?? []];
        if (scenario.Model is IPlantModel model
            && scenario.Experiment.Blocks.GetValueOrDefault(Survey.Block) is { } survey)
        {
            PlantChain plants = model.Plants(ends);
            sections.Add(Survey.Section.Key, SurveyMoments.Of(plants, survey));
            tables.AddRange(new SurveyTables(plants, survey).All);
            notes.AddRange(Survey.NotesOnScale(plants, survey));
        }

        return new Result(scenario.Settled(ends.Numerics, path?.Paths.Periods), ends, diagnostics)
        {
            Reform = ends.Reform,
            ChangePercent = change,
            Welfare = WelfareOf(Country.Home),
            ForeignWelfare = WelfareOf(Country.Foreign),
            Transition = path?.Paths,
            Distribution = ends.Distribution.Concat(path?.Distribution ?? []),
            Warnings =
            [
                .. Doubts.About(scenario),
                .. ends.Warnings.Union(expected.SelectMany(each => each.Warnings)),
                .. transition?.Warnings ?? [],
                .. cycles?.Warnings ?? [],
            ],
            Notes = notes,
            Bounds = bounds,
            ImpulseResponse = cycles?.Response,
            Moments = cycles?.Moments,
            Sections = sections,
            Tables = [.. sections.Select(Tabulate), .. tables],
        };
    }

    /// <summary>The last guard against a wrong answer: no solution leaves unless all of its equations hold.</summary>
    private static double Accept(Solution? solution, ParameterValues numerics)
    {
        double limit = Math.Max(
            SmallestResidualLimit, ResidualAllowance * (numerics.Find(NumericSettings.Tolerance) ?? 0));
        return solution is null || solution.LargestResidual.Size <= limit
            ? solution?.LargestResidual.Size ?? 0
            : throw new SolverException($"The solution failed its own check: {solution.LargestResidual}.");
    }

    private static ResultTable Tabulate(KeyValuePair<string, QuantityValues> section) =>
        new(
            section.Key,
            ["quantity"],
            ["value"],
            section.Value.ByKey.Select(entry => new TableRow([entry.Key], entry.Value)));

    private static QuantityValues Change(Model model, QuantityValues baseline, QuantityValues reform) =>
        new(model.Quantities, (quantity, country) => baseline.Find(quantity, country) is { } before and not 0
            ? 100 * ((reform.Find(quantity, country) / before) - 1)
            : null);
}
