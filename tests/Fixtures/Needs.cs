namespace Tests.Fixtures;

/// <summary>Programs that a test needs. Without one the test is skipped, or fails under CI.</summary>
internal static class Needs
{
    public static string Find(string name, params string[] otherFolders)
    {
        var folders = (Environment.GetEnvironmentVariable("PATH") ?? "").Split(Path.PathSeparator).Concat(otherFolders);
        return folders.Select(folder => Path.Combine(folder, name)).FirstOrDefault(File.Exists);
    }

    public static string Program(string name, params string[] otherFolders)
    {
        var found = Find(name, otherFolders);
        if (found is null)
        {
            var reason = $"{name} is not installed. tests/run installs it.";
            Assert.True(string.IsNullOrEmpty(Environment.GetEnvironmentVariable("CI")), reason);
            Assert.Skip(reason);
        }

        return found;
    }

    public static string RepoFile(string path)
    {
        var folder = new DirectoryInfo(AppContext.BaseDirectory);
        while (!File.Exists(Path.Combine(folder.FullName, "NegotiationApp.sln")))
        {
            folder = folder.Parent;
        }

        return Path.Combine(folder.FullName, path);
    }
}
