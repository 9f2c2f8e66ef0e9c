namespace Core.Tests;

public class WordingTests
{
    [Fact]
    public void Every_code_has_a_wording()
    {
        var kinds = typeof(Words).Assembly.GetManifestResourceNames().Select(file => file.Split('.')[^2]).ToList();
        var codes = typeof(Phrase).Assembly.GetTypes().Concat(typeof(Place).Assembly.GetTypes())
            .Where(type => type.IsEnum && kinds.Contains(type.Name))
            .ToList();

        Assert.Superset(
            new HashSet<Type> { typeof(RefusalCode), typeof(EventCode), typeof(PhraseCode) }, codes.ToHashSet());
        Assert.All(
            codes.SelectMany(type => Enum.GetValues(type).Cast<Enum>()), code => Assert.NotEmpty(Words.English[code]));
    }

    [Theory]
    [InlineData(1, "Private questions began on 1 item.")]
    [InlineData(0, "Private questions began on 0 items.")]
    public void A_count_chooses_its_noun(int count, string expected) =>
        Assert.Equal(expected, Words.English[EventCode.PileSet.With(count)]);

    [Fact]
    public void Typed_braces_stay_text() =>
        Assert.Equal("The mediator wrote: “{0} {”", Words.English[EventCode.NotePosted.With("{0} {")]);
}
