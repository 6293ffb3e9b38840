using Entrepot.Modeling;
using Entrepot.Modeling.Equations;

namespace Entrepot.Scenarios;

/// <summary>A number that a model's results may hold, and what a scenario must ask for to get it.</summary>
/// <param name="Path">Its place in <c>result.json</c>, such as <c>change_pct.trade_share</c>.</param>
internal sealed record ResultKey(string Path)
{
    public bool NeedsReform { get; init; }

    public bool NeedsTransition { get; init; }

    public Block? NeedsBlock { get; init; }

    /// <summary>Whether it is a fraction of a whole.</summary>
    public bool IsShare { get; init; }
}

/// <summary>The numbers of a result that a scenario can refer to.</summary>
internal static class ResultKeys
{
    private const string Baseline = "baseline.";

    /// <summary>A bare key is the baseline's.</summary>
    public static string PathOf(string key) => key.Contains('.', StringComparison.Ordinal) ? key : Baseline + key;

    public static string ShortForm(string path) =>
        path.StartsWith(Baseline, StringComparison.Ordinal) ? path[Baseline.Length..] : path;

    public static ResultKey? Find(Model model, string path) => All(model).FirstOrDefault(key => key.Path == path);

    public static IEnumerable<ResultKey> All(Model model) =>
        [
            .. Levels("baseline", model.Quantities),
            .. Levels("reform", model.Quantities).Select(key => key with { NeedsReform = true }),
            .. Levels("change_pct", model.Quantities).Select(key => key with { NeedsReform = true, IsShare = false }),
            .. CountryNames.Both.SelectMany(country =>
                new ResultKey[]
                {
                    new($"welfare.{CountryNames.ResultKey("steady_state_pct", country)}") { NeedsReform = true },
                    new($"welfare.{CountryNames.ResultKey("transition_pct", country)}")
                    {
                        NeedsReform = true,
                        NeedsTransition = true,
                    },
                }),
            .. model.Sections.SelectMany(section => Levels(section.Key, section.Quantities)),
            .. model is IPlantModel
                ? Levels(Survey.Section.Key, Survey.Section.Quantities)
                    .Select(key => key with { NeedsBlock = Survey.Block })
                : [],
            .. from block in (model as EquationModel)?.FirstOrder is { } blocks
                ? [blocks.Moments]
                : Array.Empty<Block>()
            from kind in (string[])["raw.sd", "raw.autocorrelation", "hp.sd", "hp.autocorrelation"]
            from key in Levels($"moments.{kind}", model.Quantities.Where(quantity => quantity.HasPath))
            select key with
            {
                NeedsBlock = block,
                IsShare = false,
            },
        ];

    private static IEnumerable<ResultKey> Levels(string block, IEnumerable<Quantity> quantities) =>
        from entry in quantities.InEachCountry()
        select new ResultKey($"{block}.{entry.Quantity.KeyFor(entry.Country)}")
        {
            IsShare = entry.Quantity.Is(QuantityTraits.Share) && !entry.Quantity.Is(QuantityTraits.AnySign),
        };
}
