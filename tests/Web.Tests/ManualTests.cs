using System.Text.RegularExpressions;

namespace Web.Tests;

public class ManualTests
{
    private static readonly string Root = Path.GetDirectoryName(Needs.RepoFile("README.md"));

    [Fact]
    public void Every_test_that_the_manual_names_exists()
    {
        var named = Find("docs", "*.md", @"(?<=`)[A-Za-z]+(_[a-z]\w*)+(?=`)").Except(["pg_dump"]).ToList();
        var tests = Find("tests", "*Tests.cs", @"(?<=(Task|void) )\w+").ToList();

        Assert.NotEmpty(named);
        Assert.All(named, name => Assert.Contains(tests, test => test.Contains(name, StringComparison.Ordinal)));
    }

    private static IEnumerable<string> Find(string folder, string files, string pattern) =>
        from file in Directory.GetFiles(Path.Combine(Root, folder), files, SearchOption.AllDirectories)
        from match in Regex.Matches(File.ReadAllText(file), pattern)
        select match.Value;
}
