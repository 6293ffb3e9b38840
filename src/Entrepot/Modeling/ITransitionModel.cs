namespace Entrepot.Modeling;

/// <summary>A model that can solve the path between its steady states.</summary>
internal interface ITransitionModel
{
    /// <summary>How the model counts time, with these parameters.</summary>
    Calendar CalendarOf(ParameterValues values);

    /// <summary>The key <c>periods</c>, with this model's limit.</summary>
    Parameter Periods { get; }

    /// <summary>The longest horizon that this experiment's memory allows.</summary>
    int MostPeriods(Experiment experiment);

    Preferences PreferencesOf(ParameterValues values);

    /// <summary>The rules that only a transition imposes, and that this experiment breaks.</summary>
    IEnumerable<BrokenRule> CheckTransition(Experiment experiment, int? periods);

    /// <summary>Solves the perfect-foresight path between steady states that this model has solved.</summary>
    /// <exception cref="SolverException">The path was not found.</exception>
    TransitionPath SolveTransition(SteadyStates ends, int periods, int threads);
}
