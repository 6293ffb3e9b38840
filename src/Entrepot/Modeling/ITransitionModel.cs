namespace Entrepot.Modeling;

/// <summary>A model that can solve the path between its steady states.</summary>
internal interface ITransitionModel
{
    /// <summary>The length of a period, in the singular: "year".</summary>
    string PeriodName { get; }

    /// <summary>The key <c>periods</c>, with this model's limit.</summary>
    Parameter Periods { get; }

    /// <summary>The horizon to try first. It is lengthened if the path has not settled by then.</summary>
    int DefaultPeriods { get; }

    /// <summary>The longest horizon that this experiment's memory allows.</summary>
    int MostPeriods(Experiment experiment);

    Preferences PreferencesOf(ParameterValues values);

    /// <summary>The rules that only a transition imposes, and that this experiment breaks.</summary>
    IEnumerable<BrokenRule> CheckTransition(Experiment experiment, int? periods);

    /// <summary>Solves the perfect-foresight path between steady states that this model has solved.</summary>
    /// <exception cref="SolverException">The path was not found.</exception>
    TransitionPath SolveTransition(SteadyStates ends, int periods, int threads);
}
