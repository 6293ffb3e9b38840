namespace Entrepot.Panels;

/// <summary>An estimated parameter.</summary>
/// <param name="Value">The estimate.</param>
/// <param name="StandardError">Clustered by plant; null for a parameter that was fixed.</param>
public readonly record struct Estimate(double Value, double? StandardError);
