using Entrepot.Numerics.Linear;

namespace Entrepot.Modeling.Equations;

/// <summary>
/// A model's blocks <c>[shocks]</c>, <c>[impulse_response]</c> and <c>[moments]</c>, and their rules.
/// </summary>
internal sealed class FirstOrderBlocks
{
    /// <summary>The value of <see cref="Origin"/> after those of the two countries.</summary>
    public const int Both = 2;

    public static readonly Parameter Origin = Parameter.OneOf(
        "country", "Where the shock hits", ["home", "foreign", "both"]);

    public static readonly Parameter Size = new(
        "size", "", Interval.AtLeast(-100).AndAtMost(100), "The innovation in period 1")
    {
        Plausible = Interval.AtLeast(-0.5).AndAtMost(0.5),
        Advice = Shocks.FractionAdvice,
    };

    public static readonly Parameter Periods = new(
        "periods", "", Interval.AtLeast(1).AndAtMost(100_000), "Periods to follow")
    {
        IsWhole = true,
    };

    public static readonly Parameter Smoothing = new(
        "hp_lambda", "", Interval.AtLeast(1e-6).AndAtMost(1e12), "Smoothing of the Hodrick-Prescott filter");

    /// <summary>Values such as 0.9 and 0.1 are meant to sum to one, whatever the rounding.</summary>
    private const double Rounding = 1e-12;

    public FirstOrderBlocks(IReadOnlyList<Parameter> shocked, int periodsPerYear)
    {
        Count = shocked.All(parameter => parameter.IsPerCountry) ? 2 : 1;
        Variable = Parameter.OneOf(
            "variable", "The parameter that is shocked", [.. shocked.Select(known => known.Key)]);
        (Parameter, double?)[] IfTwo(params (Parameter, double?)[] settings) => Count == 2 ? settings : [];

        Process = new Block(
            "shocks",
            "The shocks behind [impulse_response] and [moments].",
            [
                (Variable, 0),
                (Shocks.Persistence, 0.9),
                (Shocks.ShockSd, 0.01),
                .. IfTwo((Shocks.Spillover, 0), (Shocks.Correlation, 0)),
            ]);
        Response = new Block(
            "impulse_response",
            "Asks for the baseline's first-order response to one innovation.",
            [.. IfTwo((Origin, 0)), (Size, 0.01), (Periods, 100)])
        { Needs = Process };

        // Ravn and Uhlig's rule, which gives 1600 for quarters.
        Moments = new Block(
            "moments",
            "Asks for the baseline's second moments, raw and filtered.",
            (Smoothing, 6.25 * Math.Pow(periodsPerYear, 4)))
        { Needs = Process };
    }

    /// <summary>2 if each country has its own shock, and otherwise 1.</summary>
    public int Count { get; }

    public Parameter Variable { get; }

    public Block Process { get; }

    public Block Response { get; }

    public Block Moments { get; }

    public IEnumerable<BrokenRule> Check(Experiment experiment)
    {
        if (!experiment.Blocks.TryGetValue(Process, out ParameterValues? process))
        {
            yield break;
        }

        double root = Math.Abs(process[Shocks.Persistence]) + Math.Abs(Spillover(process));
        string given = $"persistence = {Words.Exact(process[Shocks.Persistence])}"
            + (Count == 2 ? $" and spillover = {Words.Exact(Spillover(process))} give" : " gives")
            + $" the shocks a root of {Words.Rounded(root, digits: 6)}";
        string limit = Count == 2 ? "|persistence| + |spillover|" : "|persistence|";
        if (root > 1 + Rounding)
        {
            yield return new BrokenRule(
                $"{given}, so they explode and there is no stable solution. Keep {limit} at most 1.",
                Shocks.Persistence, Shocks.Spillover)
            { RulesOutEquilibrium = true };
        }
        else if (root > 1 - Rounding && experiment.Blocks.ContainsKey(Moments))
        {
            yield return new BrokenRule(
                $"{given}, so they never die out and have no variance. For [moments], keep {limit} below 1.",
                Shocks.Persistence, Shocks.Spillover);
        }

        if (Count == 1 && !process.IsCommon(Shocks.ShockSd))
        {
            yield return new BrokenRule("There is only one shock: write \"shock_sd\".", Shocks.ShockSd);
        }
    }

    /// <summary>The R in E s(t+1) = R s(t).</summary>
    public SmallMatrix Motion(ParameterValues process) =>
        new(Count, Count, (row, column) => row == column ? process[Shocks.Persistence] : Spillover(process));

    /// <summary>The innovations, as combinations of independent ones of unit variance.</summary>
    public SmallMatrix Innovations(ParameterValues process)
    {
        double correlation = process.Find(Shocks.Correlation) ?? 0;
        double[][] mix = [[1, 0], [correlation, Math.Sqrt(1 - (correlation * correlation))]];
        return new SmallMatrix(Count, Count, (row, column) => process[Shocks.ShockSd, (Country)row] * mix[row][column]);
    }

    /// <summary>The one country that an impulse hits; null for both.</summary>
    public Country? CountryHit(ParameterValues response) =>
        Count == 2 && response[Origin] != Both ? (Country)response[Origin] : null;

    private double Spillover(ParameterValues process) => Count == 2 ? process[Shocks.Spillover] : 0;
}
