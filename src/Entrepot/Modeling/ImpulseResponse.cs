namespace Entrepot.Modeling;

/// <summary>The baseline's response, to first order, to one innovation in period 1.</summary>
public sealed class ImpulseResponse
{
    internal ImpulseResponse(Parameter variable, Country? country, double size, QuantityPaths paths) =>
        (Variable, Country, Size, Paths) = (variable, country, size, paths);

    /// <summary>The parameter that is shocked.</summary>
    public Parameter Variable { get; }

    /// <summary>The one country that is hit; null if the shock is the world's.</summary>
    public Country? Country { get; }

    /// <summary>The innovation, in logs.</summary>
    public double Size { get; }

    /// <summary>Log deviations as fractions, or plain differences for quantities that can change sign.</summary>
    public QuantityPaths Paths { get; }

    internal ResultTable ToTable() => new(
        "impulse_response",
        [],
        ["period", .. Paths.ByKey.Keys],
        Enumerable.Range(0, Paths.Periods + 1)
            .Select(period => new TableRow([], [period, .. Paths.ByKey.Values.Select(path => path[period])])));
}
