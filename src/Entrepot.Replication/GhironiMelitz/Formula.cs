namespace Entrepot.Replication.GhironiMelitz;

/// <summary>The value of one of the appendix's formulas, and what the full system gives in its place.</summary>
internal readonly record struct Formula(string Name, double Value, double Found)
{
    public const string Accuracy =
        "Nothing is rounded, so the tolerance is one part in a billion: ten times the solver's own.";

    private const double Tolerance = 1e-9;

    public Cell In(string column) => new(Name, column, Value, Found, Tolerance * Math.Abs(Value));
}
