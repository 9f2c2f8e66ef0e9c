using System.Text.RegularExpressions;

namespace Web.Tests;

/// <summary>The compiler keeps projects apart, but not the folders of one.</summary>
public class FolderTests
{
    private const string Importer = "NegotiationApp.Importer";

    [Theory]
    [InlineData(
        "Core",
        "Items Preferences Beliefs State Rules Search Answering Settlement Rounds Procedures WaysOut Lists "
        + "SecondThoughts Options Agreeing Seats Upkeep Past Running Views Records Teaching")]
    [InlineData(
        "Web",
        "Interop Pictures Controls Live Seats Status Items Boards Ratings Answering Lists Terms Options Agreement Deadlocks Mail Messages "
        + "Safety Desk Setup Advisers Replays PartyScreens Mediator Shell Practice Retired")]
    public void A_folder_uses_only_the_folders_before_it(string project, string order)
    {
        var folders = order.Split(' ').ToList();
        var root = Source($"NegotiationApp.{project}");
        var files = folders.SelectMany(folder => SourceFile.In(root, folder)).ToList();

        var backward =
            from user in files
            from used in files
            where folders.IndexOf(used.Folder) > folders.IndexOf(user.Folder)
            from name in used.Declares.Where(user.Mentions)
            select $"{user.Folder}/{user.Name} uses {used.Folder}/{name}";

        Assert.Empty(Directory.GetDirectories(root).Select(Path.GetFileName).Except([.. folders, "bin", "obj"]));
        Assert.False(backward.Any(), string.Join('\n', backward));
    }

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
        var files = Directory.GetFiles(Path.Combine(Source(Importer), folder), "*.cs");
        var used = files
            .SelectMany(file => Regex.Matches(File.ReadAllText(file), @"NegotiationApp\.Importer\.(\w+)|(ListImporter)"))
            .Select(match => match.Groups[1].Value + match.Groups[2].Value);

        Assert.NotEmpty(files);
        Assert.Empty(used.Except([folder, .. allowed.Split(' ')]));
    }

    private static string Source(string path) =>
        Path.Combine(Path.GetDirectoryName(Needs.RepoFile("README.md")), "src", path);

    /// <summary>Read as text, since a moved component keeps its released namespace.</summary>
    private sealed record SourceFile(string Folder, string Name, List<string> Declares, HashSet<string> Words)
    {
        private const string CommentsAndStrings = @"//.*|@\*[\s\S]*?\*@|""(?:[^""\\@\n]|\\.)*""";
        private const string TypeDeclaration = @"(?m)^(?:internal|public)[\w ]*? (?:class|record|enum|interface) (\w+)";
        private const string MemberDeclaration = @"(?:public|private) [^=(\n]* (\w+)(?: = |\(| \{| =>)";

        // A capitalised word that is not a member after a dot, an attribute or a named argument.
        private const string TypeMention = @"(?<![\w.])([A-Z]\w+)\b(?!=|:| = | \{ get| =>)";

        public static IEnumerable<SourceFile> In(string root, string folder) =>
            from path in Directory.GetFiles(Path.Combine(root, folder), "*", SearchOption.AllDirectories)
            where Path.GetExtension(path) is ".cs" or ".razor"
            select Read(folder, path);

        public bool Mentions(string type) => Words.Contains(type);

        private static SourceFile Read(string folder, string path)
        {
            var code = Regex.Replace(File.ReadAllText(path), CommentsAndStrings, "");
            var name = Path.GetFileNameWithoutExtension(path);
            List<string> types = Path.GetExtension(path) is ".razor" ? [name] : [.. Names(code, TypeDeclaration)];
            return new(folder, name, types, [.. Names(code, TypeMention).Except(Names(code, MemberDeclaration))]);
        }

        private static IEnumerable<string> Names(string code, string pattern) =>
            Regex.Matches(code, pattern).Select(match => match.Groups[1].Value);
    }
}
