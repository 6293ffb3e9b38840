namespace Entrepot.Modeling;

/// <summary>
/// A model whose plants can be followed one by one: simulated, or measured as a survey would see them.
/// </summary>
internal interface IPlantModel
{
    /// <summary>Home's plants in the baseline.</summary>
    PlantChain Plants(SteadyStates ends);
}

/// <summary>Plants in a steady state, as a Markov chain from one year's survey to the next.</summary>
/// <param name="States">What a plant in each state reports, and the mass of plants there.</param>
/// <param name="Moves">A state's successors a year later. Their chances sum to the chance of survival.</param>
internal sealed record PlantChain(
    IReadOnlyList<PlantState> States, Func<int, IReadOnlyList<(int State, double Chance)>> Moves)
{
    /// <summary>
    /// Plants come into sight over at least this range of log size, so that a survey's moments are continuous.
    /// </summary>
    private const double Blur = 0.01;

    /// <summary>The workers in a unit of the model's labor, unless the user gives a scale.</summary>
    public double WorkersPerUnit { get; init; } = 1;

    /// <summary>The range of log size that a state stands for, if the states lie on a coarse grid.</summary>
    public double CellWidth { get; init; }

    public double MeanEmployment =>
        States.Sum(state => state.Mass * state.Employment) / States.Sum(state => state.Mass);

    /// <summary>The share of a state's plants that have at least some size, given the state's own size.</summary>
    public double ShareFrom(double least, double size) => least == 0
        ? 1
        : Math.Clamp(
            CellWidth > 0 ? 0.5 + (Math.Log(size / least) / CellWidth) : 1 + (Math.Log(size / least) / Blur), 0, 1);

    /// <summary>The successors of each state; none for a state without plants.</summary>
    public IReadOnlyList<(int State, double Chance)>[] LiveMoves() =>
        [.. States.Select((state, index) => state.Mass > 0 ? Moves(index) : [])];

    /// <summary>The mass in each state that was not there a year before.</summary>
    public double[] Entrants()
    {
        double[] entrants = [.. States.Select(state => state.Mass)];
        for (int from = 0; from < States.Count; from++)
        {
            foreach ((int to, double chance) in States[from].Mass > 0 ? Moves(from) : [])
            {
                entrants[to] -= chance * States[from].Mass;
            }
        }

        return Array.ConvertAll(entrants, mass => Math.Max(mass, 0));
    }
}

/// <summary>Plants that are alike. Revenue includes exports, and is in the units of the wage.</summary>
internal readonly record struct PlantState(double Mass, double Employment, double Revenue, double Exports);
