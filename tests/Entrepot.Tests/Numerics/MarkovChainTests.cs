using Entrepot.Numerics.Probability;

namespace Entrepot.Tests.Numerics;

public class MarkovChainTests
{
    [Fact]
    public void The_stationary_distribution_reproduces_itself()
    {
        double[] chances = [0.5, 0.3, 0.2, 0.1, 0.6, 0.3, 0.25, 0.05, 0.7];
        double[] masses = MarkovChain.Stationary([.. chances], 3);
        double Next(int to) => Enumerable.Range(0, 3).Sum(from => masses[from] * chances[(3 * from) + to]);

        Near.All(masses, [Next(0), Next(1), Next(2)], 1e-15);
        Near.Absolute(1, masses.Sum(), 1e-15);
    }

    [Fact]
    public void Moves_too_rare_to_change_the_diagonal_still_count() =>
        Near.All([0.75, 0.25], MarkovChain.Stationary([1, 1e-30, 3e-30, 1], 2), 1e-15);
}
