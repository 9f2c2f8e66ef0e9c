namespace NegotiationApp.Contracts.Services;

/// <summary>Files that a browser has sent over HTTP, which goes on working while a page's connection is down.</summary>
internal interface IUploads
{
    Result<byte[]> Find(string id);
}
