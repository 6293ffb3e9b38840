using Entrepot.Analysis;
using Entrepot.Modeling;
using Entrepot.Models.AtkesonBurstein;
using static Entrepot.Models.AtkesonBurstein.Quantities;
using static Entrepot.Tests.AtkesonBurstein.Experiments;

namespace Entrepot.Tests.AtkesonBurstein;

/// <summary>The appendix's analytic results, against the full solution for cuts of a few parts in a million.</summary>
public class FirstOrderTests
{
    private const double HomeCut = 1.3999986, ForeignCut = 1.499997;

    /// <summary>The second-order terms, beside the first.</summary>
    private const double Tolerance = 2e-4;

    private static readonly string[] Unequal =
    [
        "parameters.labor_foreign=2", "parameters.iceberg_home=1.4", "parameters.iceberg_foreign=1.5",
        Set("reform.iceberg_home", HomeCut), Set("reform.iceberg_foreign", ForeignCut),
    ];

    private static readonly string[] Sharing =
        ["parameters.risk_sharing=1", "parameters.trade_surplus=0.02", "parameters.risk_aversion=2"];

    [Theory]
    [InlineData("high-zero-interest", 1)]
    [InlineData("high-zero-interest", 0.3)]
    [InlineData("low-zero-interest", 0.5)]
    [InlineData("all-export", 0.5)]
    public void Under_balanced_trade_the_gains_do_not_depend_on_firms_responses(string preset, double share)
    {
        Result result = Steady([$"preset={preset}", Set("parameters.research_labor_share", share), .. Unequal]);
        (double home, double foreign) = (result.Baseline[TradeShare], result.Baseline[TradeShare, Country.Foreign]);
        double world = -4 / (3 + share) * home * foreign / (home + foreign) * Math.Log(HomeCut * ForeignCut / 2.1);

        Assert.All(["", "_foreign"], suffix =>
        {
            Near.Relative((1 - share) / (3 + share), result.In("first_order", "indirect_to_direct" + suffix), 1e-14);
            Near.Absolute(
                (1 - share) / (3 + share), result.In("first_order", "indirect_to_direct_exact" + suffix), Tolerance);
        });
        Near.Relative(world, result.In("first_order", "world_consumption"), 1e-9);
        Near.Relative(world, result.In("first_order", "world_consumption_exact"), Tolerance);
    }

    [Theory]
    [InlineData("high-zero-interest", 1, 1)]
    [InlineData("low-zero-interest", 1, 1.1)]
    [InlineData("moderate-zero-interest", 0.5, 1.25)]
    public void Under_risk_sharing_expression_1_34_holds_as_printed(string preset, double lambda, double subsidy)
    {
        Result result = Steady([
            $"preset={preset}", Set("parameters.research_labor_share", lambda),
            Set("parameters.production_subsidy", subsidy), .. Unequal, .. Sharing]);
        const double rho = 5;
        QuantityValues old = result.Baseline;
        double k = old[ExpenditureRatio], d = Math.Log(HomeCut / 1.4), dF = Math.Log(ForeignCut / 1.5);
        (double sx, double sxF) = (old[TradeShare], old[TradeShare, Country.Foreign]);
        (double sm, double smF) = (old[ImportShare], old[ImportShare, Country.Foreign]);
        double braces = ((rho - 1) * ((sm * dF) + (k * smF * d)))
            + ((1 - lambda) * (((sm - ((1 - sm) * k)) * smF * d) + (((k * smF) - (1 - smF)) * sm * dF)))
            + ((rho + lambda - 2) * (sm - (k * smF)) * (rho - 1) / (rho + lambda - 1) * ((sx * d) - (sxF * dF)));
        double factor = (rho + lambda - 1) * (rho - 1)
            / ((1 + k) * (2 - rho - lambda) * (((1 - lambda) * (sm + smF)) + lambda + rho - 2));
        double printed = (factor * braces) + ((rho - 1) / (1 + k) * ((sx * d) + (k * sxF * dF)));

        Near.Relative(printed, result.In("first_order", "world_consumption"), 1e-9);
        Near.Relative(printed, result.In("first_order", "world_consumption_exact"), Tolerance);
        Assert.Equal(lambda == 1, result.Sections["first_order"].ByKey.ContainsKey("indirect_to_direct"));

        // Section 3 of the appendix gives the import share and C / Y from the export shares.
        double b = 1 - ((1 - lambda) * subsidy / rho);
        double imports = sxF * (k - ((k + 1) * sx / b)) / (1 - ((k + 1) * sxF / b));
        Near.Absolute(0.02, sx - imports, 1e-12);
        Near.Relative(imports / (1 + imports - sx), sm, 1e-11);
        Near.Relative((b + imports - sx) / (1 + imports - sx), old[Consumption] / old[Quantities.Output], 1e-11);
    }

    [Fact]
    public void No_result_is_reported_where_its_assumptions_fail() => Assert.All<string[]>(
        [
            Cut("high", 0.9995),
            [.. Cut("high-zero-interest", 0.9995), "reform.labor=1.1"],
            ["preset=high-zero-interest", "parameters.research_labor_share=0.5", .. Unequal, .. Sharing],
        ],
        settings => Assert.DoesNotContain("first_order", Steady(settings).Sections.Keys));

    [Theory]
    [InlineData("")]
    [InlineData("_foreign")]
    public void The_parts_of_the_decomposition_add_up(string suffix)
    {
        Result result = Steady([.. Unequal, .. Sharing]);
        double Part(string key) => result.In("decomposition", key + suffix);

        Near.Relative(Part("productivity"), Part("trade_cost") + Part("terms_of_trade") + Part("indirect"), 1e-12);
        Near.Relative(Part("direct"), Part("trade_cost") + Part("terms_of_trade"), 1e-12);
        Near.Relative(Part("indirect"), Part("average_firm") + Part("product_innovation"), Tolerance);
    }
}
