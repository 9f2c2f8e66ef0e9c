using System.Text.RegularExpressions;
using System.Xml.Linq;
using NegotiationApp.Importer.Formats;

namespace Web.Tests;

public partial class LanguageTests(TestServer server) : IClassFixture<TestServer>
{
    private static readonly string Wording =
        Path.GetDirectoryName(Needs.RepoFile("src/NegotiationApp.Wording/Words.cs"));

    public static TheoryData<string> Translations => [.. Words.All.Skip(1).Select(words => words.Language)];

    [Theory]
    [MemberData(nameof(Translations))]
    public void Every_code_has_its_phrase_with_the_same_placeholders(string language)
    {
        var files = Directory
            .GetFiles($"{Wording}/Phrases", "*.resx")
            .Where(file => Path.GetFileName(file).Count(c => c == '.') == 1)
            .ToList();

        Assert.NotEmpty(files);
        Assert.All(files, file => AssertTranslates(Read(file), Path.ChangeExtension(file, $"{language}.resx")));
    }

    [Theory]
    [MemberData(nameof(Translations))]
    public void Every_text_in_the_source_is_translated_and_none_is_left_over(string language)
    {
        var texts = TextsIn(file => !IsOfThePast(file)).Concat(TextDecoding.CodePages.Values).Distinct();

        AssertTranslates(texts.ToDictionary(text => text), $"{Wording}/Texts/Texts.{language}.resx");
    }

    [Theory]
    [MemberData(nameof(Translations))]
    public void The_documents_of_earlier_releases_have_every_word_in_a_file_of_their_own(string language)
    {
        var texts = TextsIn(IsOfThePast).Append("{0:%d} {0:MMMM} {0:yyyy}").Distinct();
        var english = texts.ToDictionary(text => text).Concat(Read($"{Wording}/Past/Format3.resx"));

        AssertTranslates(english.ToDictionary(), $"{Wording}/Past/Format3.{language}.resx");
    }

    [Fact]
    public void Plurals_and_amounts_follow_the_language()
    {
        var german = Words.For("de");

        Assert.Equal(
            ("1 Gegenstand", "2 Gegenstände"),
            (german.Say("{0:# item|# items}", 1), german.Say("{0:# item|# items}", 2)));
        Assert.Equal(
            ("−1.250,50\u00A0€", "−€1,250.50"),
            (german.Money(-1250.5m, new("EUR")), Words.English.Money(-1250.5m, new("EUR"))));
    }

    [Fact]
    public async Task A_page_follows_the_browser_but_the_API_stays_English()
    {
        using var http =
            new HttpClient { BaseAddress = server.Address, DefaultRequestHeaders = { { "Accept-Language", "fr, de-AT;q=0.8" } } };

        Assert.Contains("<html lang=\"de\"", await http.GetStringAsync("/"));
        Assert.Contains(
            Words.English[RefusalCode.EmptyList],
            await (await http.PostAsync("api/v1/imports", new StringContent(""))).Content.ReadAsStringAsync());
    }

    private static bool IsOfThePast(string file) => Path.GetFileName(Path.GetDirectoryName(file)) == "Past";

    private static IEnumerable<string> TextsIn(Func<string, bool> counts)
    {
        var sources = Directory.EnumerateFiles($"{Wording}/..", "*", SearchOption.AllDirectories)
            .Where(file => Path.GetExtension(file) is ".cs" or ".razor" && counts(file))
            .Where(file => !file.Split(Path.DirectorySeparatorChar).Any(part => part is "obj" or "bin"));
        var calls = sources
            .SelectMany(file => Call().Matches(File.ReadAllText(file)).Select(call => (file, Key: call.Groups["key"])))
            .ToList();
        Assert.Empty(calls.Where(call => !call.Key.Success).Select(call => call.file));
        return calls.Select(call => Regex.Unescape(call.Key.Value));
    }

    private static void AssertTranslates(Dictionary<string, string> english, string file)
    {
        var translated = Read(file);
        string[] faults =
        [
            .. english.Keys.Where(key => string.IsNullOrWhiteSpace(translated.GetValueOrDefault(key)))
            .Select(key => $"Missing: {key}"),
            .. translated.Keys.Except(english.Keys).Select(key => $"Left over: {key}"),
            .. english.Keys.Intersect(translated.Keys)
            .Where(key => Shape(english[key]) != Shape(translated[key]))
            .Select(key => $"Placeholders differ: {key}"),
        ];
        Assert.True(faults.Length == 0, $"{Path.GetFileName(file)}\n{string.Join('\n', faults)}");
    }

    // Parsing also fails on a brace that is not closed.
    private static string Shape(string pattern) =>
        $"{System.Text.CompositeFormat.Parse(pattern).MinimumArgumentCount} {pattern.Split("**").Length} "
        + string.Join(
            ' ', Placeholder().Matches(pattern).Select(each => each.Groups["index"].Value).Distinct().Order());

    private static Dictionary<string, string> Read(string file) =>
        XDocument.Load(file).Root
            .Elements("data")
            .ToDictionary(data => (string)data.Attribute("name"), data => data.Element("value").Value);

    [GeneratedRegex("""\.(?:Say|Rich)\(\s*(?:"(?<key>(?:[^"\\]|\\.)*)"(?=\s*[,)]))?""")]
    private static partial Regex Call();

    [GeneratedRegex(@"\{(?<index>\d+)")]
    private static partial Regex Placeholder();
}
