import { boolean, int, list, number, object, string, stringOrNull } from '../checks.js';
import {
  Entities,
  Hashtag,
  Link,
  Links,
  Media,
  Mention,
  Metadata,
  Search,
  SearchMetadata,
  Size,
  Sizes,
  Status,
  User,
  UserEntities,
} from './model.js';

function readMetadata(input: unknown): Metadata {
  const data = object(input);
  const value = new Metadata();
  value.result_type = string(data.result_type);
  value.iso_language_code = string(data.iso_language_code);
  return value;
}

function readHashtag(input: unknown): Hashtag {
  const data = object(input);
  const value = new Hashtag();
  value.text = string(data.text);
  value.indices = list(data.indices).map(int);
  return value;
}

function readLink(input: unknown): Link {
  const data = object(input);
  const value = new Link();
  value.url = string(data.url);
  value.expanded_url = string(data.expanded_url);
  value.display_url = string(data.display_url);
  value.indices = list(data.indices).map(int);
  return value;
}

function readLinks(input: unknown): Links {
  const data = object(input);
  const value = new Links();
  value.urls = list(data.urls).map(readLink);
  return value;
}

function readMention(input: unknown): Mention {
  const data = object(input);
  const value = new Mention();
  value.screen_name = string(data.screen_name);
  value.name = string(data.name);
  value.id = int(data.id);
  value.id_str = string(data.id_str);
  value.indices = list(data.indices).map(int);
  return value;
}

function readSize(input: unknown): Size {
  const data = object(input);
  const value = new Size();
  value.w = int(data.w);
  value.h = int(data.h);
  value.resize = string(data.resize);
  return value;
}

function readSizes(input: unknown): Sizes {
  const data = object(input);
  const value = new Sizes();
  value.medium = readSize(data.medium);
  value.small = readSize(data.small);
  value.thumb = readSize(data.thumb);
  value.large = readSize(data.large);
  return value;
}

function readMedia(input: unknown): Media {
  const data = object(input);
  const value = new Media();
  value.id = number(data.id);
  value.id_str = string(data.id_str);
  value.indices = list(data.indices).map(int);
  value.media_url = string(data.media_url);
  value.media_url_https = string(data.media_url_https);
  value.url = string(data.url);
  value.display_url = string(data.display_url);
  value.expanded_url = string(data.expanded_url);
  value.type = string(data.type);
  value.sizes = readSizes(data.sizes);
  if (data.source_status_id !== undefined) value.source_status_id = number(data.source_status_id);
  if (data.source_status_id_str !== undefined) value.source_status_id_str = string(data.source_status_id_str);
  return value;
}

function readEntities(input: unknown): Entities {
  const data = object(input);
  const value = new Entities();
  value.hashtags = list(data.hashtags).map(readHashtag);
  value.symbols = list(data.symbols).map(readHashtag);
  value.urls = list(data.urls).map(readLink);
  value.user_mentions = list(data.user_mentions).map(readMention);
  if (data.media !== undefined) value.media = list(data.media).map(readMedia);
  return value;
}

function readUserEntities(input: unknown): UserEntities {
  const data = object(input);
  const value = new UserEntities();
  if (data.url !== undefined) value.url = readLinks(data.url);
  value.description = readLinks(data.description);
  return value;
}

function readUser(input: unknown): User {
  const data = object(input);
  const value = new User();
  value.id = int(data.id);
  value.id_str = string(data.id_str);
  value.name = string(data.name);
  value.screen_name = string(data.screen_name);
  value.location = string(data.location);
  value.description = string(data.description);
  value.url = stringOrNull(data.url);
  value.entities = readUserEntities(data.entities);
  value.protected = boolean(data.protected);
  value.followers_count = int(data.followers_count);
  value.friends_count = int(data.friends_count);
  value.listed_count = int(data.listed_count);
  value.created_at = string(data.created_at);
  value.favourites_count = int(data.favourites_count);
  value.utc_offset = data.utc_offset === null ? null : int(data.utc_offset);
  value.time_zone = stringOrNull(data.time_zone);
  value.geo_enabled = boolean(data.geo_enabled);
  value.verified = boolean(data.verified);
  value.statuses_count = int(data.statuses_count);
  value.lang = string(data.lang);
  value.contributors_enabled = boolean(data.contributors_enabled);
  value.is_translator = boolean(data.is_translator);
  value.is_translation_enabled = boolean(data.is_translation_enabled);
  value.profile_background_color = string(data.profile_background_color);
  value.profile_background_image_url = string(data.profile_background_image_url);
  value.profile_background_image_url_https = string(data.profile_background_image_url_https);
  value.profile_background_tile = boolean(data.profile_background_tile);
  value.profile_image_url = string(data.profile_image_url);
  value.profile_image_url_https = string(data.profile_image_url_https);
  if (data.profile_banner_url !== undefined) value.profile_banner_url = string(data.profile_banner_url);
  value.profile_link_color = string(data.profile_link_color);
  value.profile_sidebar_border_color = string(data.profile_sidebar_border_color);
  value.profile_sidebar_fill_color = string(data.profile_sidebar_fill_color);
  value.profile_text_color = string(data.profile_text_color);
  value.profile_use_background_image = boolean(data.profile_use_background_image);
  value.default_profile = boolean(data.default_profile);
  value.default_profile_image = boolean(data.default_profile_image);
  value.following = boolean(data.following);
  value.follow_request_sent = boolean(data.follow_request_sent);
  value.notifications = boolean(data.notifications);
  return value;
}

function readStatus(input: unknown): Status {
  const data = object(input);
  const value = new Status();
  value.metadata = readMetadata(data.metadata);
  value.created_at = string(data.created_at);
  value.id = number(data.id);
  value.id_str = string(data.id_str);
  value.text = string(data.text);
  value.source = string(data.source);
  value.truncated = boolean(data.truncated);
  value.in_reply_to_status_id = data.in_reply_to_status_id === null ? null : number(data.in_reply_to_status_id);
  value.in_reply_to_status_id_str = stringOrNull(data.in_reply_to_status_id_str);
  value.in_reply_to_user_id = data.in_reply_to_user_id === null ? null : int(data.in_reply_to_user_id);
  value.in_reply_to_user_id_str = stringOrNull(data.in_reply_to_user_id_str);
  value.in_reply_to_screen_name = stringOrNull(data.in_reply_to_screen_name);
  value.user = readUser(data.user);
  value.geo = stringOrNull(data.geo);
  value.coordinates = stringOrNull(data.coordinates);
  value.place = stringOrNull(data.place);
  value.contributors = stringOrNull(data.contributors);
  if (data.retweeted_status !== undefined) value.retweeted_status = readStatus(data.retweeted_status);
  value.retweet_count = int(data.retweet_count);
  value.favorite_count = int(data.favorite_count);
  value.entities = readEntities(data.entities);
  value.favorited = boolean(data.favorited);
  value.retweeted = boolean(data.retweeted);
  if (data.possibly_sensitive !== undefined) value.possibly_sensitive = boolean(data.possibly_sensitive);
  value.lang = string(data.lang);
  return value;
}

function readSearchMetadata(input: unknown): SearchMetadata {
  const data = object(input);
  const value = new SearchMetadata();
  value.completed_in = number(data.completed_in);
  value.max_id = number(data.max_id);
  value.max_id_str = string(data.max_id_str);
  value.next_results = string(data.next_results);
  value.query = string(data.query);
  value.refresh_url = string(data.refresh_url);
  value.count = int(data.count);
  value.since_id = int(data.since_id);
  value.since_id_str = string(data.since_id_str);
  return value;
}

/** Reads the model by hand. */
export function readSearch(input: unknown): Search {
  const data = object(input);
  const value = new Search();
  value.statuses = list(data.statuses).map(readStatus);
  value.search_metadata = readSearchMetadata(data.search_metadata);
  return value;
}
