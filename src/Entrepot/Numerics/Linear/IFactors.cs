namespace Entrepot.Numerics.Linear;

/// <summary>A square matrix A, factored for solving.</summary>
internal interface IFactors
{
    /// <summary>Replaces b by the x with A x = b.</summary>
    void Solve(Span<double> vector);

    /// <summary>Replaces b by the x with A' x = b.</summary>
    void SolveTransposed(Span<double> vector);
}
