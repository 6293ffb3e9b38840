namespace Entrepot.Panels.Estimation;

/// <summary>The unknowns of the search. With a = (σ - 1) / σ they are all that the data can identify.</summary>
/// <param name="Labor">b = a α, the elasticity of revenue to employment.</param>
/// <param name="Persistence">ρ.</param>
/// <param name="LogShock">ln s, where s = a σ_ε. The log keeps s positive.</param>
/// <param name="Intercept">k = d_H (1 - ρ), which unlike d_H stays finite as ρ passes 1.</param>
/// <param name="Premium">d_F.</param>
internal readonly record struct Coefficients(
    double Labor, double Persistence, double LogShock, double Intercept, double Premium)
{
    public const int Count = 5;

    public double Shock => Math.Exp(LogShock);

    public static Coefficients Of(ReadOnlySpan<double> all) => new(all[0], all[1], all[2], all[3], all[4]);

    public double[] ToArray() => [Labor, Persistence, LogShock, Intercept, Premium];
}
