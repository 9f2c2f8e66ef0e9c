namespace Web.Tests;

public class TypedAmountTests
{
    [Theory]
    [InlineData("en", "425000", 425_000)]
    [InlineData("en", "425,000", 425_000)]
    [InlineData("en", "$ 425,000.50", 425_000.5)]
    [InlineData("en", "4,25,000", 425_000)]
    [InlineData("en", "425,", 425)]
    [InlineData("en", ".5", 0.5)]
    [InlineData("en", "1.250.000", 1_250_000)]
    [InlineData("en", "1.250,50", 1250.5)]
    [InlineData("en", "４２０", 420)]
    [InlineData("de", "450.000", 450_000)]
    [InlineData("de", "450 000 €", 450_000)]
    [InlineData("de", "450.000,-", 450_000)]
    [InlineData("de", "450’000 CHF", 450_000)]
    [InlineData("de", "12,5", 12.5)]
    [InlineData("es", "1.250,50", 1250.5)]
    public void An_amount_is_read_as_the_language_writes_it(string language, string typed, double amount) =>
        Assert.Equal((decimal)amount, Read(language, typed).Amount);

    [Theory]
    [InlineData("en", "450.000", new[] { 450_000.0, 450 })]
    [InlineData("de", "450,000", new[] { 450_000.0, 450 })]
    [InlineData("es", "1,255", new[] { 1255.0 })]
    [InlineData("en", "425,00", new[] { 425.0 })]
    [InlineData("de", "12.50", new[] { 12.5 })]
    public void One_that_could_mean_something_else_is_asked_about(string language, string typed, double[] choices)
    {
        var read = Read(language, typed);

        Assert.Null(read.Amount);
        Assert.Equal(choices.Select(choice => (decimal)choice), read.Choices);
    }

    [Theory]
    [InlineData("a lot")]
    [InlineData("450k")]
    [InlineData("1e5")]
    [InlineData("-5")]
    [InlineData(".")]
    [InlineData("0.001")]
    [InlineData("42,50,00")]
    [InlineData("12 34")]
    [InlineData("99999999999999")]
    public void Anything_else_is_no_amount(string typed) =>
        Assert.True(Read("en", typed) is { IsUnclear: true, Choices: [] });

    [Fact]
    public void What_is_written_is_read_back() => Assert.All(Words.All, words => Assert.All([0m, -230_000m, 1250.5m, 999m, 1000m], amount =>
        Assert.Equal(
            amount,
            TypedAmount.Read(TypedAmount.Write(amount, words.Culture), words.Culture, 2, mayBeNegative: true).Amount)));

    private static TypedAmount Read(string language, string typed) =>
        TypedAmount.Read(typed, Words.For(language).Culture, 2);
}
