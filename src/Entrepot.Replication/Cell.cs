namespace Entrepot.Replication;

/// <summary>A printed number beside ours.</summary>
/// <param name="Row">Its row, as the paper would call it.</param>
/// <param name="Column">Its column. Row and column together are unique within an exhibit.</param>
/// <param name="Printed">What the authors print, or the value of a formula that they print.</param>
/// <param name="Computed">What Entrepot finds.</param>
/// <param name="Tolerance">The largest difference that rounding can explain.</param>
internal sealed record Cell(string Row, string Column, double Printed, double Computed, double Tolerance)
{
    /// <summary>The decimals of the printed number; null for the value of a formula.</summary>
    public int? Decimals { get; init; }

    /// <summary>Why the two differ. It is shown only if they do, and must then be there.</summary>
    public string? Note { get; init; }

    public bool IsFormula => Decimals is null;

    public bool Matches => Math.Abs(Computed - Printed) <= Tolerance;

    /// <summary>A cell whose tolerance is half of the last printed digit, plus what the inputs leave open.</summary>
    /// <param name="row">Its row.</param>
    /// <param name="column">Its column.</param>
    /// <param name="printed">With the digits that the paper shows: 0.840m has three decimals.</param>
    /// <param name="computed">What Entrepot finds.</param>
    /// <param name="fromInputs">How far the rounding of the printed parameters can move the number.</param>
    public static Cell Of(string row, string column, decimal printed, double computed, double fromInputs = 0) =>
        new(row, column, (double)printed, computed, HalfDigit(printed) + fromInputs) { Decimals = printed.Scale };

    /// <summary>The most that rounding has changed a printed number.</summary>
    public static double HalfDigit(decimal printed) => 0.5 * Math.Pow(10, -printed.Scale);
}
