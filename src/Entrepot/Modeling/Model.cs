namespace Entrepot.Modeling;

/// <summary>An economic model: what it takes, what it reports, and how it is solved.</summary>
public abstract class Model
{
    private protected Model()
    {
    }

    /// <summary>The name in scenarios.</summary>
    public abstract string Name { get; }

    /// <summary>What the model is about, in a line.</summary>
    public abstract string Description { get; }

    /// <summary>The keys of <c>[parameters]</c> and <c>[reform]</c>.</summary>
    public abstract IReadOnlyList<Parameter> Parameters { get; }

    /// <summary>The paper's calibrations. The first is the default.</summary>
    public abstract IReadOnlyList<Preset> Presets { get; }

    /// <summary>The numbers that it reports.</summary>
    public abstract IReadOnlyList<Quantity> Quantities { get; }

    /// <summary>The keys of <c>[numerics]</c>.</summary>
    public abstract IReadOnlyList<Parameter> Numerics { get; }

    internal abstract Presentation Presentation { get; }

    /// <summary>The quantity that welfare is measured in.</summary>
    internal abstract Quantity Consumption { get; }

    /// <summary>The scenario blocks that it adds to the common ones.</summary>
    internal virtual IReadOnlyList<Block> OwnBlocks => [];

    /// <summary>
    /// The relative change in a parameter over which results show their true slope, not a grid's ripples.
    /// </summary>
    internal virtual double SlopeStep => 1e-3;

    /// <summary>Whether results jump as a parameter moves, so that a slope does not lead to their peak.</summary>
    internal virtual bool HasJumps => false;

    /// <summary>The baseline's quantities that mean exactly what a panel's moment of the same name does.</summary>
    internal virtual IReadOnlyList<Quantity> AsInPanels => [];

    /// <summary>Its own blocks, and those that follow from what it can do.</summary>
    internal IReadOnlyList<Block> OptionalBlocks => this is IPlantModel ? [.. OwnBlocks, Survey.Block] : OwnBlocks;

    /// <summary>Its own sections, and those that follow from what it can do.</summary>
    internal IReadOnlyList<Section> AllSections => this is IPlantModel ? [.. Sections, Survey.Section] : Sections;

    /// <summary>The blocks of results that <see cref="Explain"/> can give.</summary>
    internal virtual IReadOnlyList<Section> Sections => [];

    /// <summary>The name.</summary>
    public override string ToString() => Name;

    /// <exception cref="InvalidOperationException">A model from outside the library is declared wrongly.</exception>
    internal virtual void CheckDeclarations()
    {
    }

    /// <summary>Whether a parameter may change from period to period.</summary>
    internal virtual bool CanVary(Parameter parameter) => parameter.CanVary;

    /// <summary>Why no policy can be optimized from this baseline, and what to change; null if one can.</summary>
    internal virtual string? RefusalToOptimize(ParameterValues baseline) => null;

    /// <summary>What a reader should know about an optimal value of a parameter; null if nothing.</summary>
    internal virtual string? RemarkOnOptimum(Parameter instrument, ParameterValues optimum) => null;

    /// <summary>Whether a parameter is part of the household's tastes.</summary>
    internal virtual bool IsPreference(Parameter parameter) => parameter.IsPreference;

    /// <summary>The rules that tie parameters together, and that these values break.</summary>
    internal abstract IEnumerable<BrokenRule> Check(ParameterValues values);

    /// <summary>
    /// The rules that tie blocks together, limits of size among them, and that this experiment breaks.
    /// </summary>
    internal virtual IEnumerable<BrokenRule> CheckExperiment(Experiment experiment) => [];

    /// <summary>Solves both steady states together, since they may share a grid or a calibrated value.</summary>
    /// <exception cref="NoEquilibriumException">One of them does not exist.</exception>
    /// <exception cref="SolverException">One of them was not found.</exception>
    internal abstract SteadyStates SolveSteadyStates(Experiment experiment, int threads);

    /// <summary>Those of its <see cref="Sections"/> that apply to a solution.</summary>
    /// <param name="ends">The steady states that this model solved.</param>
    /// <param name="transitionGain">
    /// Home's welfare gain along the path, as a fraction; null if there is no path.
    /// </param>
    internal virtual IEnumerable<(Section Section, QuantityValues Values)> Explain(
        SteadyStates ends, double? transitionGain) => [];
}
