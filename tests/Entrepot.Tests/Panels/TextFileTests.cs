using System.Globalization;
using System.IO.Compression;
using System.Text;
using System.Text.RegularExpressions;
using Entrepot.IO.Panels;

namespace Entrepot.Tests.Panels;

/// <summary>Delimited text as people save it.</summary>
public class TextFileTests
{
    public static TheoryData<string, string> Rewritings => new()
    {
        { ",", ";" },
        { ",", "\t" },
        { ",", "|" },
        { ",", " " },
        { ",", " , " },
        { "\n", "\r\n" },
        { "\n", "\r" },
        { "\n", ",,\n" },
        { "\n", "\n\n,,,,\n" },
        { "(?<=\\d|,)\n", ",\n" },
        { "\n\\z", "" },
        { "\\z", "\nSource: a survey\n" },
        { "\\z", "\u001A" },
        { "\\A", "\uFEFFsep=,\nBy plant year sales workers exports\n\"Table 1, \n\nrevised\"\n\n" },
        { "\\A.*", " Plant ,YEAR,\"Sales\",Work ers,exports" },
        { "[^,\n]+", "\"$0\"" },
        { "(?m)^(?=.)", "\"two\nlines, \"\"quoted\"\"\"," },
        { "(?m)^(?=.)", "12\" pipes," },
        { "(?<=,)(?=[,\n])", "NA" },
        { "(?<=,)(?=[,\n])", ".z" },
        { "(?<=,)(?=[,\n])", "#N/A" },
        { "(?<=,)(?=[,\n])", "-Inf" },
        { "(?<=,)(?=[,\n])", "-9" },
        { "200\\d", "$0.0" },
        { "200\\d", "$0-12-31" },
        { "200\\d", "$0-01-01T00:00:00+09:00" },
        { "200\\d", "31/12/$0" },
        { "200\\d", "12/31/$0 0:00" },
        { "200\\d", "31dec$0" },
        { "200\\d", "${0}1231" },
        { "1200", "1.2E+03" },
        { "1200", "\"1,200\"" },
        { "1200", "1\u00A0200" },
    };

    [Theory]
    [MemberData(nameof(Rewritings))]
    public void A_file_written_another_way_gives_the_same_numbers(string pattern, string replacement) =>
        Toy.AssertSame(Encoding.UTF8.GetBytes(Regex.Replace(Toy.Csv, pattern, replacement)));

    [Theory]
    [InlineData("\"\",", "\"{0}\",")]
    [InlineData("", "\"{0}\",")]
    public void Row_names_from_R_are_passed_over(string header, string row) =>
        Toy.AssertSame(Encoding.UTF8.GetBytes(string.Concat(Toy.Csv.Split('\n')[..^1].Select((line, index) =>
            $"{(index == 0 ? header : string.Format(CultureInfo.InvariantCulture, row, index))}{line}\n"))));

    [Fact]
    public void Decimal_commas_are_found_even_after_a_point_that_groups_thousands()
    {
        string text = Toy.CsvOf(Toy.Rows.Reverse()).Replace(',', ';').Replace('.', ',');

        Toy.AssertSame(Encoding.UTF8.GetBytes(text.Replace("2500", "2.500", StringComparison.Ordinal)));
    }

    [Fact]
    public void Every_encoding_and_packing_gives_the_same_numbers()
    {
        string[] halves = [Toy.Csv[..Toy.Csv.LastIndexOf('M')], Toy.Csv[Toy.Csv.LastIndexOf('M')..]];
        byte[][] files =
        [
            PanelText.Windows1252.GetBytes(Toy.Csv),
            [.. Encoding.UTF8.GetBytes(halves[0]), .. PanelText.Windows1252.GetBytes(halves[1])],
            Encoding.Unicode.GetBytes(Toy.Csv),
            Encoding.Unicode.GetBytes("\uFEFF" + Toy.Csv),
            Encoding.BigEndianUnicode.GetBytes("\uFEFF" + Toy.Csv),
            Gzipped(Toy.Csv),
            [.. Gzipped(halves[0]), .. Gzipped(halves[1])],
            Workbook.Zip(("panel.csv", Toy.Csv)),
        ];

        Assert.All(files, file => Toy.AssertSame(file));
    }

    [Fact]
    public void A_gzip_file_that_is_cut_off_anywhere_is_refused()
    {
        byte[] whole = Gzipped(Toy.Csv);

        Assert.All(Enumerable.Range(2, whole.Length - 2), length =>
            Toy.Run("moments", whole[..length]).AssertFails(2, "cut off", "byte"));
    }

    [Theory]
    [InlineData("shut,2002,0", "007,2002,5", "Rows 3 and 11", "\"007\"", "2002")]
    [InlineData("1200", "12o0", "Row 3", "\"sales\"", "\"12o0\"", "--missing")]
    [InlineData("1200", "1,200", "Row 3 has 6 cells")]
    [InlineData("1200", "\"1,5\"", "Row 3", "decimal comma", "Row 2", "decimal point")]
    [InlineData("100.5", "\"1,005\"", "Row 2", "--decimal")]
    [InlineData("1200", "1e300", "Row 3", "limit")]
    [InlineData("2003", "2003.5", "Row 4", "not a year")]
    [InlineData("2003", "01/02/03", "Row 4", "four-digit year")]
    [InlineData("workers", "worker", "Did you mean \"worker\"?", "\"plant\", \"year\", \"sales\"")]
    [InlineData("\\A.*", "$0,sales", "fits columns 3", "and 6")]
    [InlineData(",0,0\n\\z", "", "Row 11 has 3 cells", "cut off")]
    [InlineData("ut,.*\n\\z", "", "Row 11 has 1 cell", "cut off")]
    [InlineData("shut", "\"shut", "Row 11", "not closed")]
    [InlineData("7,2001,2500.*", "7", "Row 5 has 1 cell")]
    [InlineData(",", ":", "--separator")]
    [InlineData("(?s)\n.*", "\n", "no rows")]
    [InlineData("(?s).*", "", "empty")]
    public void A_mistake_is_named_with_its_row(string pattern, string replacement, params string[] phrases) =>
        Toy.Run("moments", Regex.Replace(Toy.Csv, pattern, replacement)).AssertFails(2, phrases);

    [Theory]
    [InlineData(",", ":", "--separator", ":")]
    [InlineData("(?<=,)(?=[,\n])", "-", "--missing", "-")]
    [InlineData("(?<=,)(?=[,\n])", "9999.0", "--missing", "9999")]
    [InlineData("100.5", "\"100,500\"", "--decimal", "comma")]
    public void An_option_settles_what_the_file_does_not(string pattern, string replacement, params string[] option) =>
        Toy.AssertSame(Encoding.UTF8.GetBytes(Regex.Replace(Toy.Csv, pattern, replacement)), option);

    [Theory]
    [InlineData("away,2003", "AWAY,2003", "look alike")]
    [InlineData("Muñoz,2003", "Mun\u0303oz,2003", "look alike")]
    [InlineData("away,2003", "#away,2003", "look alike")]
    [InlineData("away,2003", "0away,2003", "look alike")]
    [InlineData("away", "1.23457E+11", "may have merged plants")]
    [InlineData(",14,", ",-0.4,", "negative in 1 of")]
    [InlineData("\n\\z", "", "not cut off")]
    [InlineData(",300", ",3000", "capped at 1")]
    [InlineData(",0\n", ",\n", "never 0")]
    [InlineData("\\z", ",2001,5,5,0\n", "Dropped 2 of 11 rows")]
    public void What_is_doubtful_gets_a_warning(string pattern, string replacement, string phrase)
    {
        string plain = Toy.Csv.Replace("007", "bond", StringComparison.Ordinal);

        Assert.DoesNotContain(phrase, Toy.Run("moments", plain, "--json").Error, StringComparison.Ordinal);
        Assert.Contains(
            phrase,
            Toy.Run("moments", Regex.Replace(plain, pattern, replacement), "--json").Json["warnings"]!.ToJsonString(),
            StringComparison.Ordinal);
    }

    [Fact]
    public void Short_numbers_are_rounded_as_the_runtime_rounds_them()
    {
        Random random = new(1);
        for (int count = 0; count < 20_000; count++)
        {
            string digits = $"{random.NextInt64(1_000_000_000_000_000)}";
            string text = digits.Insert(random.Next(digits.Length + 1), ".");
            Assert.True(NumberText.TryPlain(text, '.', out double value, out _));
            Assert.Equal(double.Parse(text, CultureInfo.InvariantCulture), value);
        }
    }

    [Fact]
    public void Random_damage_gives_a_result_or_a_message() =>
        Damage.AssertHandled(Encoding.UTF8.GetBytes(Toy.Csv), 300, ",;\"\n\r .e-#"u8.ToArray());

    private static byte[] Gzipped(string text)
    {
        using MemoryStream packed = new();
        using (GZipStream packer = new(packed, CompressionLevel.Optimal))
        {
            packer.Write(Encoding.UTF8.GetBytes(text));
        }

        return packed.ToArray();
    }
}
