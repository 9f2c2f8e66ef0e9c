using System.Text.RegularExpressions;

namespace Web.Tests;

/// <summary>The compiler keeps projects apart, but not the folders of one.</summary>
public class FolderTests
{
    private const string Importing = "NegotiationApp.Documents/Importing";

    [Theory]
    [InlineData("Language", "")]
    [InlineData("Feedback", "Language")]
    [InlineData("Sheets", "Language")]
    [InlineData("Formats", "Language Feedback Sheets")]
    [InlineData("Entries", "Language Feedback")]
    [InlineData("Notes", "Language Feedback Sheets Entries")]
    [InlineData("Tables", "Language Feedback Sheets Entries Notes")]
    [InlineData("Items", "Language Feedback Entries")]
    public void A_stage_of_the_importer_uses_only_what_the_stage_before_gives(string folder, string allowed)
    {
        var files = Directory.GetFiles(Path.Combine(Path.GetDirectoryName(Needs.RepoFile("README.md")), "src", Importing, folder), "*.cs");
        var used = files
            .SelectMany(file => Regex.Matches(File.ReadAllText(file), @"Importing\.(\w+)|(ListImporter)"))
            .Select(match => match.Groups[1].Value + match.Groups[2].Value);

        Assert.NotEmpty(files);
        Assert.Empty(used.Except([folder, .. allowed.Split(' ')]));
    }
}
