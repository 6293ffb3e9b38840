using Entrepot.IO.Reading;
using Entrepot.Modeling;
using Entrepot.Scenarios;

namespace Entrepot.IO.Writing;

/// <summary>A <c>[sweep]</c> block as TOML.</summary>
internal static class SweepText
{
    public static IEnumerable<string> Lines(Sweep sweep) =>
    [
        "",
        $"[{Sweep.BlockName}]",
        .. sweep.Samples is { } samples ? [$"{Sweep.SamplesKey} = {samples}"] : Array.Empty<string>(),
        .. sweep.Axes.Select(axis => $"{TomlValues.Quoted(axis.Name)} = {Values(axis)}"),
    ];

    private static string Values(SweepAxis axis)
    {
        Parameter parameter = axis.Key.Parameter;
        return axis.List is { } list
            ? TomlValues.List(list.Select(value => TomlValues.Setting(parameter, value)))
            : $"{{ {SweepReader.From} = {TomlValues.Setting(parameter, axis.From)}, "
                + $"{SweepReader.To} = {TomlValues.Setting(parameter, axis.To)}"
                + $"{(axis.Count is { } count ? $", {SweepReader.Count} = {count}" : "")} }}";
    }
}
