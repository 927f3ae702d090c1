# A Rails API whose controllers do what the scaffold's do. So they ignore every query param.
ENV['DATABASE_URL'] = "sqlite3:#{ENV.fetch('DATA_DIR')}/rails.db"
require 'rails'
require 'active_record/railtie'
require 'action_controller/railtie'

class Library < Rails::Application
  config.root = ENV.fetch('DATA_DIR')
  config.load_defaults 6.1
  config.api_only = true
  config.eager_load = false
  config.cache_classes = true
  config.secret_key_base = 'test'
  config.logger = Logger.new($stderr)
  config.log_level = :warn
end
Library.initialize!

ActiveSupport.on_load(:action_controller) { wrap_parameters format: [:json] }

ActiveRecord::Migration.verbose = false
ActiveRecord::Schema.define do
  create_table(:authors) { |t| t.string :name }
  create_table(:books) do |t|
    t.string :title
    t.integer :year
    t.references :author
  end
  create_table(:tags, id: :string, primary_key: :code) { |t| t.string :label }
end

class Author < ActiveRecord::Base; end
class Tag < ActiveRecord::Base; end

class Book < ActiveRecord::Base
  belongs_to :author, optional: true
  validates :title, presence: true
end

class ScaffoldController < ActionController::API
  def index = render(json: model.all)
  def show = render(json: record)
  def destroy = record.destroy

  def create
    created = model.new(permitted)
    return render(json: created.errors, status: :unprocessable_entity) unless created.save

    render json: created, status: :created
  end

  def update
    return render(json: record.errors, status: :unprocessable_entity) unless record.update(permitted)

    render json: record
  end

  private

  def model = controller_name.classify.constantize
  def record = @record ||= model.find(params[:id])
  def permitted = params.require(controller_name.singularize).permit(model.column_names - ['id'])
end

class AuthorsController < ScaffoldController; end
class BooksController < ScaffoldController; end
class TagsController < ScaffoldController; end

class DataController < ActionController::API
  TABLES = { authors: Author, books: Book, tags: Tag }.freeze

  def show = render(json: TABLES.transform_values(&:all))

  def update
    TABLES.each do |name, model|
      model.delete_all
      model.insert_all(params[name].map(&:to_unsafe_h))
    end
  end
end

Library.routes.draw do
  resources :authors, :books, :tags
  get '_data', to: 'data#show'
  put '_data', to: 'data#update'
end

run Library
